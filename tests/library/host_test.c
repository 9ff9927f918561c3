/* A world with an allocator leaves the C library's alone. The linker sends its calls through here.
 */
#include "library3d/player.h"

#include <stdatomic.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void __real_free(void *block);

static uint64_t count_libc_calls(uint64_t more) {
    static _Atomic uint64_t count;
    return atomic_fetch_add(&count, more);
}

void *__wrap_malloc(size_t size) {
    (void)count_libc_calls(1);
    return __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    (void)count_libc_calls(1);
    return __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size) {
    (void)count_libc_calls(1);
    return __real_realloc(block, size);
}

void *__wrap_aligned_alloc(size_t alignment, size_t size) {
    (void)count_libc_calls(1);
    return __real_aligned_alloc(alignment, size);
}

void __wrap_free(void *block) {
    (void)count_libc_calls(1);
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

typedef struct account {
    _Atomic uint64_t taken, returned, misshapen;
} account;

/* The block comes full of rubbish, as a real allocator's may. */
static void *allocate(void *context, size_t size, size_t alignment) {
    account *books = context;
    books->taken++;
    books->misshapen += size == 0 || size % alignment != 0;
    return memset(__real_aligned_alloc(alignment, size), 0xa5, size);
}

static void release(void *context, void *block) {
    account *books = context;
    books->returned++;
    __real_free(block);
}

static sq_world *create_on(account *books) {
    return sq_world_create_in(&(sq_host){.allocator = {allocate, release, books}});
}

static void assert_settled(const account *books) {
    assert_true(books->taken > 0);
    assert_int_equal(books->returned, books->taken);
    assert_int_equal(books->misshapen, 0);
}

static void skip_line(void *context, sq_vec2 from, sq_vec2 to, uint32_t color) {
    (void)context, (void)from, (void)to, (void)color;
}

static void read_and_renew(sq_world **world, account *books) {
    const sq_ray ray = sq_ray_between(xy(0, 15), xy(1, -1));
    assert_below(sq_world_cast_ray(*world, &ray).fraction, 0.99);
    assert_true(sq_world_draw(*world, &(sq_debug_draw){.line = skip_line, .layers = UINT32_MAX}));
    for (uint32_t i = 0; i < sq_world_body_count(*world); i++) {
        (void)sq_body_triangles(*world, sq_world_body(*world, i), NULL, 0);
    }
    const size_t size = sq_world_save(*world, NULL, 0);
    void *bytes = allocate(books, size, 1);
    assert_int_equal(sq_world_save(*world, bytes, size), size);
    assert_false(sq_world_restore(*world, bytes, size / 2));
    assert_true(sq_world_restore(*world, bytes, size));
    release(books, bytes);
    sq_world *copy = sq_world_copy(*world);
    sq_world_destroy(*world);
    *world = copy;
}

TEST(a_busy_world_takes_only_from_its_allocator_and_gives_all_back) {
    const uint64_t before = count_libc_calls(0);
    account books = {0};
    player who = {.seed = 1};
    sq_world *world = create_on(&books);
    use_threads(world, 3);
    furnish(world, &who);
    for (uint32_t step = 0; step < 800; step++) {
        make_random_call(world, &who);
        sq_world_tick(world);
        if (step % 40 == 0) {
            read_and_renew(&world, &books);
        }
    }
    for (uint32_t i = 0; i < 225; i++) { /* enough to be shared among threads */
        const uint32_t row = i / 15;
        add_jelly(world, 1.02f * (float)(i % 15) - 7, 1.02f * (float)row + 1);
    }
    run(world, 2);
    sq_world_destroy(world);
    assert_settled(&books);
    assert_int_equal(count_libc_calls(0), before);
    sq_world_destroy(sq_world_create());
    assert_true(count_libc_calls(0) > before);
}

TEST(copying_between_worlds_does_not_mix_up_their_allocators) {
    account books[2] = {{0}};
    sq_world *source = create_on(&books[0]);
    sq_world *target = create_on(&books[1]);
    add_room(source, 5);
    const sq_item items[] = {body_item(add_jelly(source, 0, 1)), {.type = SQ_ITEM_WALL}};
    assert_true(sq_copy_items(target, source, items, 2, xy(0, 0)));
    sq_world_destroy(source);
    sq_world_destroy(target);
    assert_settled(&books[0]);
    assert_settled(&books[1]);
}

TEST(a_busy_3d_world_takes_only_from_its_allocator_and_gives_all_back) {
    const uint64_t before = count_libc_calls(0);
    account books = {0};
    player who = {.seed = 1};
    sq3_world *world = sq3_world_create_in(&(sq_host){.allocator = {allocate, release, &books}});
    sq3_world_set_workers(world, &(sq_workers){.count = 3, .run = run_on_threads});
    furnish3(world, &who);
    for (uint32_t step = 0; step < 300; step++) {
        make_random_call3(world, &who);
        sq3_world_tick(world);
        (void)sq3_world_cast_ray(world, &(sq3_ray){.from = {0, 9, 0}, .reach = 1});
        const size_t size = sq3_world_save(world, NULL, 0);
        void *bytes = allocate(&books, size, 1);
        assert_int_equal(sq3_world_save(world, bytes, size), size);
        assert_false(sq3_world_restore(world, bytes, size * step / 300));
        assert_true(step % 20 != 0 || sq3_world_restore(world, bytes, size));
        release(&books, bytes);
    }
    sq3_world_destroy(world);
    assert_settled(&books);
    assert_int_equal(count_libc_calls(0), before);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_busy_world_takes_only_from_its_allocator_and_gives_all_back),
        cmocka_unit_test(a_busy_3d_world_takes_only_from_its_allocator_and_gives_all_back),
        cmocka_unit_test(copying_between_worlds_does_not_mix_up_their_allocators),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
