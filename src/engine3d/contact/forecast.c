#include "engine3d/contact/forecast.h"

static float top_speed(const sq3_collider *own) {
    float fastest = 0.0f;
    for (uint32_t i = 0; i < own->count; i++) {
        fastest = sq_max(fastest, sq3_padded_dot(own->velocity[i], own->velocity[i]));
    }
    return sqrtf(fastest);
}

void sq3_renew_forecast(const sq3_step *step, const sq3_body *body) {
    sq3_sim *sim = body->sim;
    sq3_forecast *forecast = &sim->forecast;
    forecast->fresh = forecast->stale;
    if (!forecast->stale || !sim->has_partners) {
        return;
    }
    sq3_collider *own = &sim->collider;
    sim->top_speed = top_speed(own);
    const float furthest = sq_max(SQ3_FORECAST_SPACINGS * body->spacing, SQ3_MIN_FORECAST);
    const float span = sq_max(sq_min(furthest / sim->top_speed, step->tick_left), step->seconds);
    *forecast = (sq3_forecast){forecast->position, forecast->velocity, .span = span, .fresh = true};

    const float reach = body->thickness + sq3_margin(body);
    const sq_four all_round = {reach, reach, reach, 0.0f};
    sq_four *low = sq3_borrow_vectors(step, body, 2);
    sq_four *high = low + own->count;
    for (uint32_t i = 0; i < own->count; i++) {
        const sq_four start = forecast->position[i] = own->position[i];
        const sq_four end = start + (forecast->velocity[i] = own->velocity[i]) * span;
        low[i] = sq3_padded_min(start, end) - all_round;
        high[i] = sq3_padded_max(start, end) + all_round;
    }
    step->kernels->find_creases(own);
    for (uint32_t kind = 0; kind < SQ3_FEATURE_KINDS; kind++) {
        step->kernels->fit_tree(&own->features[kind], kind, low, high);
    }
}

void sq3_check_forecast(const sq3_step *step, const sq3_body *body, float strayed) {
    sq3_forecast *forecast = &body->sim->forecast;
    forecast->age += step->seconds;
    forecast->stale = strayed > sq3_margin(body) + SQ3_FORGIVEN * body->thickness ||
                      forecast->age + 0.5f * step->seconds > forecast->span;
}
