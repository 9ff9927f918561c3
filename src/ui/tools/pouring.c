/* The pour tool and the water balloon. */
#include "ui/tools/liquids.h"

#define USUAL_SPACING 0.07f /* m; half as many particles as a scene's, since players fill rooms */
#define POUR_SPEED 3.0f     /* m/s, from a still hand */
#define INHERITED 0.6f      /* share of the hand's velocity */
#define FASTEST 12.0f       /* m/s of that */
#define FOLLOWING 0.25f     /* share of the way to the pointer that the spout goes, in a tick */
#define STEADYING 0.15f     /* share by which the hand's velocity follows the spout's, in a tick */
#define SPEED_STEP 0.25f    /* m/s; finer changes are not worth a command */
#define WIDEST 1.0f         /* m, of the radius */

enum {
    MOST_DABS = 64 /* in one move of the pointer */
};

/* As coarse as what is there already, since the finest liquid sets the cost of it all. */
static sq_liquid chosen_liquid(const sq_tools *tools, const sq_world *world) {
    const sq_liquid_view present = sq_world_liquid(world);
    float finest = INFINITY;
    for (uint32_t i = 0; i < present.count; i++) {
        finest = sq_min(finest, present.liquids[present.kinds[i]].spacing);
    }
    for (uint32_t i = 0; i < sq_world_tap_count(world); i++) {
        finest = sq_min(finest, sq_tap_definition(world, sq_world_tap(world, i)).liquid.spacing);
    }
    sq_liquid liquid = sq_named_liquid(tools->liquid);
    liquid.spacing = finest < INFINITY ? finest : USUAL_SPACING;
    return liquid;
}

sq_command sq_liquid_command(sq_verb verb, const sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_pointed_command(verb, pointing);
    command.liquid = chosen_liquid(tools, sq_pointed_world(pointing));
    return command;
}

sq_vec2 sq_downward(const sq_world *world) {
    return sq_unit_or(sq_world_settings(world).gravity, sq_v(0.0f, -1.0f));
}

/* The spout is at `last`. */
static sq_command plan_pour(const sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_liquid_command(SQ_DO_POUR, tools, pointing);
    const sq_vec2 flung = sq_shorten(sq_scale(tools->hand_velocity, INHERITED), FASTEST);
    const sq_vec2 velocity =
        sq_add_scaled(flung, sq_downward(sq_pointed_world(pointing)), POUR_SPEED);
    const float narrowest = command.liquid.spacing;
    const float radius =
        sq_max(command.size, 1.5f * narrowest) * powf(SQ_WIDENING, tools->pour_notches);
    command.at = sq_round_point(tools->last);
    command.to = sq_v(sq_in_steps(velocity.x, SPEED_STEP), sq_in_steps(velocity.y, SPEED_STEP));
    command.size = sq_round_length(sq_clamp(radius, narrowest, sq_max(WIDEST, 2.0f * narrowest)));
    return command;
}

void sq_start_pouring(sq_tools *tools, const sq_pointing *pointing) {
    tools->hand_velocity = sq_v(0.0f, 0.0f);
    tools->next_repeat = pointing->session->tick + 1;
    tools->uses_wheel = true;
    const sq_command command = plan_pour(tools, pointing);
    (void)sq_edit(tools, pointing, &command);
}

/* In a challenge each command to pour costs a use, so there a stream can only be moved. */
static bool may_pour_again(const sq_challenge *challenge) {
    return challenge->most_uses == 0 || challenge->won;
}

/* The pointer leaps once a frame. A spout that glides after it keeps the stream in one piece. */
static void lead_stream(sq_tools *tools, const sq_pointing *pointing) {
    const sq_scene *scene = &pointing->session->scene;
    const sq_stream *stream = &scene->stream;
    const sq_vec2 step = sq_scale(sq_sub(pointing->at, tools->last), FOLLOWING);
    tools->last = sq_add(tools->last, step);
    tools->hand_velocity =
        sq_lerp(tools->hand_velocity, sq_scale(step, SQ_TICKS_PER_SECOND), STEADYING);
    sq_command command = plan_pour(tools, pointing);
    const bool changed = !stream->flowing || !sq_equal(command.to, stream->velocity) ||
                         command.size != stream->radius ||
                         command.liquid.density != stream->liquid.density;
    if (changed && may_pour_again(&scene->challenge)) {
        tools->undoable = sq_edit(tools, pointing, &command);
    } else if (!sq_equal(command.at, stream->at)) {
        command.verb = SQ_DO_MOVE;
        sq_send(pointing, &command);
    }
}

/* While time stands still the tool is a brush. */
static void paint_liquid(sq_tools *tools, const sq_pointing *pointing) {
    const float step = 0.5f * plan_pour(tools, pointing).size;
    tools->hand_velocity = sq_v(0.0f, 0.0f);
    for (uint32_t i = 0;
         i < MOST_DABS && tools->undoable && sq_distance(tools->last, pointing->at) >= step; i++) {
        tools->last = sq_add(tools->last, sq_shorten(sq_sub(pointing->at, tools->last), step));
        const sq_command command = plan_pour(tools, pointing);
        tools->undoable = sq_edit(tools, pointing, &command);
    }
}

/* A refusal ends the pour, so that it is told once. */
void sq_keep_pouring(sq_tools *tools, const sq_pointing *pointing) {
    const sq_session *session = pointing->session;
    tools->pour_notches = sq_clamp(tools->pour_notches + tools->notches, -5.0f, 9.0f);
    tools->notches = 0.0f;
    if (pointing->paused && may_pour_again(&session->scene.challenge)) {
        paint_liquid(tools, pointing);
    } else if (tools->undoable && session->tick >= tools->next_repeat) {
        tools->next_repeat = session->tick + 1;
        lead_stream(tools, pointing);
    }
}

void sq_add_water_balloon(sq_tools *tools, const sq_pointing *pointing) {
    const sq_command command = sq_liquid_command(SQ_DO_WATER_BALLOON, tools, pointing);
    (void)sq_edit(tools, pointing, &command);
}

void sq_preview_pour(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    sq_mark_ring(on, pointing->at, plan_pour(tools, pointing).size / pointing->point,
                 sq_liquid_tint(tools->liquid));
}
