#include <squidge/version.h>

uint32_t sq_version(void) {
    return SQ_VERSION_NUMBER;
}

uint32_t sq_simulation_version(void) {
    return SQ_SIMULATION_VERSION;
}
