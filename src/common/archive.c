#include "common/archive.h"

#include "common/hashing.h"

void sq_pass_bytes(sq_archive *archive, uint8_t *bytes, size_t size) {
    const bool fits =
        archive->size <= archive->capacity && size <= archive->capacity - archive->size;
    for (size_t i = 0; i < size; i++) {
        if (archive->source) {
            bytes[i] = fits ? archive->source[archive->size + i] : 0;
        } else if (fits) {
            archive->target[archive->size + i] = bytes[i];
        }
        archive->checksum = (archive->checksum ^ bytes[i]) * 0x100000001b3u; /* as in FNV-1a */
    }
    archive->cut_short |= archive->source && !fits;
    archive->size += size;
}

void sq_pass_word(sq_archive *archive, uint32_t *word) {
    if (archive->hashing) {
        sq_mix(&archive->checksum, *word);
        return;
    }
    uint8_t bytes[4];
    for (uint32_t i = 0; i < 4; i++) {
        bytes[i] = (uint8_t)(*word >> 8 * i);
    }
    sq_pass_bytes(archive, bytes, sizeof bytes);
    if (archive->source) {
        *word = bytes[0] | (uint32_t)bytes[1] << 8u | (uint32_t)bytes[2] << 16u |
                (uint32_t)bytes[3] << 24u;
    }
}

uint32_t sq_pass_choice(sq_archive *archive, uint32_t choice) {
    sq_pass_word(archive, &choice);
    return choice;
}

void sq_pass_long(sq_archive *archive, uint64_t *value) {
    const uint32_t low = sq_pass_choice(archive, (uint32_t)*value);
    const uint32_t high = sq_pass_choice(archive, (uint32_t)(*value >> 32u));
    if (archive->source) {
        *value = (uint64_t)high << 32u | low;
    }
}

void sq_pass_float(sq_archive *archive, float *value) {
    if (archive->hashing) {
        sq_mix_float(&archive->checksum, *value);
        return;
    }
    uint32_t bits = 0;
    memcpy(&bits, value, sizeof bits);
    sq_pass_word(archive, &bits);
    if (archive->source) {
        memcpy(value, &bits, sizeof bits);
    }
}

void sq_pass_flag(sq_archive *archive, bool *flag) {
    const bool passed = sq_pass_choice(archive, *flag) != 0;
    if (archive->source) {
        *flag = passed;
    }
}

void sq_pass_vector(sq_archive *archive, sq_vec2 *vector) {
    sq_pass_float(archive, &vector->x);
    sq_pass_float(archive, &vector->y);
}

void sq_pass_box(sq_archive *archive, sq_box *box) {
    sq_pass_vector(archive, &box->min);
    sq_pass_vector(archive, &box->max);
}

uint32_t sq_pass_length(sq_archive *archive, uint32_t length, size_t least_size) {
    sq_pass_word(archive, &length);
    archive->cut_short |= archive->source && !archive->cut_short &&
                          length > (archive->capacity - archive->size) / least_size;
    return archive->cut_short ? 0 : length;
}

bool sq_pass_heading(sq_archive *archive, sq_refusal *why, uint64_t signature, const char *what,
                     uint32_t version) {
    uint64_t found = signature;
    sq_pass_long(archive, &found);
    if (found != signature) {
        return sq_decline(why, "bytes: this is not %s", what);
    }
    const uint32_t needed = sq_pass_choice(archive, version);
    archive->version = needed;
    return needed <= version ||
           sq_decline(why, "bytes: this is of version %u, which needs a later Squidge", needed);
}

bool sq_pass_checksum(sq_archive *archive, sq_refusal *why) {
    const uint64_t expected = archive->checksum;
    uint64_t checksum = expected;
    sq_pass_long(archive, &checksum);
    return checksum == expected || sq_decline(why, "bytes: are damaged, as their checksum shows");
}
