/* Scenes with machines, written as text. */
#pragma once

#include "support/check.h"

#define GRAVITY 9.81
#define CRATE(x, y) "{'kind':'rigid','at':[" #x "," #y "],'size':[1,1]}"

/* From the keys of a scene, without its braces. Sleep is off, as it would hide creep and jitter. */
#define start_machine(...) without_sleep(start("{'version':2," __VA_ARGS__))

static inline sq_session without_sleep(sq_session session) {
    sq_forbid_sleep(&session.scene);
    return session;
}

static inline sq_motion motion_of(const sq_session *session, uint32_t index) {
    assert_true(index < sq_world_body_count(world_of(session)));
    return sq_body_motion(world_of(session), body_of(session, index));
}

static inline sq_box bounds_of(const sq_session *session, uint32_t index) {
    assert_true(index < sq_world_body_count(world_of(session)));
    return sq_body_bounds(world_of(session), body_of(session, index));
}

static inline sq_joint_view joint_of(const sq_session *session, uint32_t index) {
    assert_true(index < sq_world_joint_count(world_of(session)));
    return sq_view_joint(world_of(session), sq_world_joint(world_of(session), index));
}
