#include "import/mesh3d/topology.h"

#include <string.h>

/* A record is a whole number of words. */
static uint32_t hash_record(const uint8_t *record, size_t size) {
    uint64_t hash = 0;
    for (size_t at = 0; at < size; at += sizeof(uint32_t)) {
        uint32_t word = 0;
        memcpy(&word, record + at, sizeof word);
        hash = (hash ^ hash >> 29u ^ word) * 0x9e3779b97f4a7c15u;
    }
    return (uint32_t)(hash >> 32u);
}

uint32_t *sq_number_alike(const void *records, uint32_t count, size_t size, size_t stride,
                          uint32_t *distinct) {
    const uint8_t *bytes = records;
    const uint32_t slot_count = 2 * count + 1;
    uint32_t *slots = sq_allocate(slot_count, sizeof *slots); /* a record's place plus 1 */
    uint32_t *numbers = sq_allocate(count, sizeof *numbers);
    *distinct = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint8_t *record = bytes + i * stride;
        uint32_t slot = hash_record(record, size) % slot_count;
        while (slots[slot] && memcmp(bytes + (slots[slot] - 1) * stride, record, size) != 0) {
            slot = (slot + 1) % slot_count;
        }
        if (slots[slot]) {
            numbers[i] = numbers[slots[slot] - 1];
        } else {
            slots[slot] = i + 1;
            numbers[i] = (*distinct)++;
        }
    }
    free(slots);
    return numbers;
}

sq_incidence sq_find_incidence(const uint32_t *numbers, uint32_t count, uint32_t distinct) {
    const sq_incidence found = {sq_allocate(distinct, sizeof(sq_range)),
                                sq_allocate(count, sizeof(uint32_t))};
    for (uint32_t i = 0; i < count; i++) {
        found.ranges[numbers[i]].count++;
    }
    for (uint32_t number = 0, first = 0; number < distinct; number++) {
        const uint32_t places = found.ranges[number].count;
        found.ranges[number] = (sq_range){first, 0};
        first += places;
    }
    for (uint32_t i = 0; i < count; i++) {
        sq_range *range = &found.ranges[numbers[i]];
        found.places[range->first + range->count++] = i;
    }
    return found;
}

void sq_free_incidence(sq_incidence *incidence) {
    free(incidence->ranges);
    free(incidence->places);
}

static void put_in_order(uint32_t *low, uint32_t *high) {
    if (*low > *high) {
        const uint32_t higher = *low;
        *low = *high;
        *high = higher;
    }
}

uint32_t *sq_find_twins(const uint32_t *vertices, uint32_t corner_count) {
    uint32_t(*ends)[2] = sq_allocate(corner_count, sizeof *ends);
    for (uint32_t i = 0; i < corner_count; i++) {
        ends[i][0] = vertices[i];
        ends[i][1] = vertices[sq_next_corner(i)];
        put_in_order(&ends[i][0], &ends[i][1]);
    }
    uint32_t edge_count = 0;
    uint32_t *edges = sq_number_alike(ends, corner_count, sizeof *ends, sizeof *ends, &edge_count);
    sq_incidence sides = sq_find_incidence(edges, corner_count, edge_count);
    uint32_t *twins = sq_allocate(corner_count, sizeof *twins);
    for (uint32_t i = 0; i < corner_count; i++) {
        const sq_range range = sides.ranges[edges[i]];
        twins[i] = range.count == 2 ? sides.places[range.first + (sides.places[range.first] == i)]
                                    : SQ_NONE;
    }
    sq_free_incidence(&sides);
    free(edges);
    free(ends);
    return twins;
}

uint32_t *sq_number_triangles(const uint32_t *vertices, uint32_t corner_count, uint32_t *distinct) {
    uint32_t(*sorted)[3] = sq_duplicate(vertices, corner_count, sizeof *vertices);
    for (uint32_t i = 0; i < corner_count / 3; i++) {
        put_in_order(&sorted[i][0], &sorted[i][1]);
        put_in_order(&sorted[i][1], &sorted[i][2]);
        put_in_order(&sorted[i][0], &sorted[i][1]);
    }
    uint32_t *numbers =
        sq_number_alike(sorted, corner_count / 3, sizeof *sorted, sizeof *sorted, distinct);
    free(sorted);
    return numbers;
}
