/* Drops a ball into a hammock, and then cuts the hammock in two. */
#include <squidge3d.h>
#include <stdio.h>

int main(void) {
    sq3_world *world = sq3_world_create();

    sq3_cloth_def cloth = sq3_cloth_defaults(); /* 20 by 20 particles */
    cloth.body.pins = (const uint32_t[]){0, 19, 380, 399};
    cloth.body.pin_count = 4;

    sq3_ball_def def = sq3_ball_defaults();
    def.center = (sq_vec3){0.0f, 1.0f, 0.0f};
    const sq_body_id ball = sq3_add_ball(world, &def);
    if (!ball.serial || !sq3_add_cloth(world, &cloth).serial) {
        (void)puts(sq3_world_error(world));
        return 1;
    }

    for (int tick = 1; tick <= 2 * SQ_TICKS_PER_SECOND; tick++) {
        sq3_world_tick(world);
        if (tick == SQ_TICKS_PER_SECOND) {
            sq3_world_cut(world, (sq_vec3){0.8f, 9.0f, 0.0f}, (sq_vec3){0.8f, -9.0f, -9.0f},
                          (sq_vec3){0.8f, -9.0f, 9.0f});
        }
        if (tick % 24 == 0) {
            (void)printf("%5.2f m high, %5.1f Pa, %u bodies\n",
                         sq3_body_motion(world, ball).center.y, sq3_body_pressure(world, ball),
                         sq3_world_body_count(world));
        }
    }
    sq3_world_destroy(world);
    return 0;
}
