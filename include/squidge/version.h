/* Which release this is. A program built against one runs on any later one. */
#ifndef SQUIDGE_VERSION_H
#define SQUIDGE_VERSION_H

#include "base.h"

SQ_BEGIN_DECLS

#define SQ_VERSION_MAJOR 0
#define SQ_VERSION_MINOR 2
#define SQ_VERSION_PATCH 0

/* Later releases have higher numbers. */
#define SQ_MAKE_VERSION(major, minor, patch) (1000000u * (major) + 1000u * (minor) + (patch))
#define SQ_VERSION_NUMBER SQ_MAKE_VERSION(SQ_VERSION_MAJOR, SQ_VERSION_MINOR, SQ_VERSION_PATCH)

/* The SQ_VERSION_NUMBER and SQ_SIMULATION_VERSION of the library that is running, which may be
 * newer than the headers that the program was built with. */
SQ_API uint32_t sq_version(void);
SQ_API uint32_t sq_simulation_version(void);

SQ_END_DECLS

#endif
