/* It takes the steps and the iterations that its manual advises, with sleep off. */
#include "benchmark/box2d.h"

#include <box2d/box2d.h>

struct box2d {
    b2World world{b2Vec2(0.0f, -9.81f)};
    b2Body *last = nullptr;
};

struct box2d *open_box2d(const sq_world *world) {
    auto *it = new box2d;
    it->world.SetAllowSleeping(false);
    b2BodyDef body;
    b2EdgeShape floor;
    floor.SetTwoSided(b2Vec2(-100.0f, 0.0f), b2Vec2(100.0f, 0.0f));
    it->world.CreateBody(&body)->CreateFixture(&floor, 0.0f)->SetFriction(0.6f);
    body.type = b2_dynamicBody;
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_box bounds = sq_body_bounds(world, sq_world_body(world, i));
        const sq_vec2 center = sq_body_center(world, sq_world_body(world, i));
        b2PolygonShape box;
        box.SetAsBox(bounds.max.x - center.x, bounds.max.y - center.y);
        body.position.Set(center.x, center.y);
        it->last = it->world.CreateBody(&body);
        it->last->CreateFixture(&box, 1.0f)->SetFriction(0.6f);
    }
    return it;
}

void advance_box2d(struct box2d *it, uint32_t frames) {
    for (uint32_t i = 0; i < frames; i++) {
        it->world.Step(1.0f / 60.0f, 8, 3);
    }
}

sq_vec2 close_box2d(struct box2d *it) {
    const b2Vec2 last = it->last->GetPosition();
    delete it;
    return {last.x, last.y};
}
