#include "engine3d/contact/forecast.h"

void sq3_load_forecast(const sq3_kernels *kernels, const sq3_body *body) {
    sq3_forecast *forecast = &body->sim->forecast;
    const bool resting = body->anchors.count > 0;
    if (resting && !(forecast->fitted && forecast->resting)) {
        for (uint32_t i = 0; i < body->particle_count; i++) {
            forecast->position[i] = sq3_pad(body->anchors.items[i]);
            forecast->velocity[i] = (sq_four){0};
        }
        forecast->fitted = false;
    }
    forecast->resting = resting;
    forecast->age = 0.0f;
    forecast->span = SQ_TICK_SECONDS;
    forecast->stale =
        !resting || kernels->advance(&body->sim->collider, forecast, 0.0f) > sq3_margin(body);
    forecast->stored = true;
}

void sq3_store_forecast(const sq3_step *step, sq3_body *body) {
    const sq3_forecast *forecast = &body->sim->forecast;
    if (!forecast->resting || forecast->stale) {
        body->anchors.count = 0;
    } else if (!forecast->stored) {
        SQ_SET_COUNT_IN(step->heap, body->anchors, body->particle_count);
        for (uint32_t i = 0; i < body->particle_count; i++) {
            body->anchors.items[i] = sq3_unpad(forecast->position[i]);
        }
    }
}

static void make_forecast(const sq3_step *step, const sq3_body *body) {
    sq3_sim *sim = body->sim;
    const sq3_collider *own = &sim->collider;
    float fastest = 0.0f;
    for (uint32_t i = 0; i < own->count; i++) {
        fastest = sq_max(fastest, sq3_padded_dot(own->velocity[i], own->velocity[i]));
    }
    sim->top_speed = sqrtf(fastest);
    const float furthest = sq_max(SQ3_FORECAST_SPACINGS * body->spacing, SQ3_MIN_FORECAST);
    sq3_forecast *forecast = &sim->forecast;
    *forecast = (sq3_forecast){
        forecast->position, forecast->velocity,
        .span = sq_max(sq_min(furthest / sim->top_speed, step->tick_left), step->seconds),
        .resting = sim->top_speed * SQ3_RESTING_SECONDS < SQ3_RESTING_MARGIN * body->thickness};
    for (uint32_t i = 0; i < own->count; i++) {
        forecast->position[i] = own->position[i];
        forecast->velocity[i] = forecast->resting ? (sq_four){0} : own->velocity[i];
    }
}

static void fit_trees(const sq3_step *step, const sq3_body *body) {
    const sq3_forecast *forecast = &body->sim->forecast;
    sq3_collider *own = &body->sim->collider;
    const float reach = body->thickness + sq3_margin(body);
    const sq_four all_round = {reach, reach, reach, 0.0f};
    sq_four *low = sq3_borrow_vectors(step, body, 2);
    sq_four *high = low + own->count;
    for (uint32_t i = 0; i < own->count; i++) {
        const sq_four start = forecast->position[i];
        const sq_four end = start + forecast->velocity[i] * forecast->span;
        low[i] = sq3_padded_min(start, end) - all_round;
        high[i] = sq3_padded_max(start, end) + all_round;
    }
    step->kernels->find_creases(own, forecast->position);
    for (uint32_t kind = 0; kind < SQ3_FEATURE_KINDS; kind++) {
        step->kernels->fit_tree(&own->features[kind], kind, low, high);
    }
}

void sq3_renew_forecast(const sq3_step *step, const sq3_body *body) {
    sq3_forecast *forecast = &body->sim->forecast;
    if (!body->sim->has_partners) {
        forecast->resting = false;
        return;
    }
    if (forecast->stale) {
        make_forecast(step, body);
    }
    forecast->fresh = !forecast->fitted;
    if (forecast->fresh) {
        fit_trees(step, body);
        forecast->fitted = true;
    }
}

void sq3_check_forecast(const sq3_step *step, const sq3_body *body, float strayed) {
    sq3_forecast *forecast = &body->sim->forecast;
    if (forecast->resting) {
        forecast->stale = strayed > sq3_margin(body);
        return;
    }
    forecast->age += step->seconds;
    forecast->stale = strayed > sq3_margin(body) + SQ3_FORGIVEN * body->thickness ||
                      forecast->age + 0.5f * step->seconds > forecast->span;
}
