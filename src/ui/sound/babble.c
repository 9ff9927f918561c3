#include "ui/sound/babble.h"

#include "base/vec2.h"

#define STEP (1.0f / SQ_SAMPLE_RATE)
#define HOLD 0.12f       /* s; longer than a tick of the slowest slow motion */
#define SWELL 0.02f      /* s */
#define EBB 0.12f        /* s */
#define FAINT 0.002f     /* a level that counts as silence */
#define FLUTTER 24.0f    /* Hz */
#define TRICKLE 90.0f    /* bubbles a second, times the level */
#define TORRENT 420.0f   /* and more, times its square */
#define SMALLEST 0.0012f /* m, the radius of a bubble */
#define LARGEST 0.009f   /* m, at the highest level */

void sq_stir_babble(sq_babble *babble, sq_water_levels levels) {
    babble->wanted = levels;
    babble->hold = (uint32_t)(HOLD * SQ_SAMPLE_RATE);
}

static float approach(float now, float wanted) {
    const float next = now + (wanted - now) * STEP / (wanted > now ? SWELL : EBB);
    return wanted < FAINT && next < FAINT ? 0.0f : next;
}

static bool happens(sq_random *random, float times_a_second) {
    return sq_random_between(random, 0.0f, 1.0f) < times_a_second * STEP;
}

/* A bubble rings at Minnaert's frequency, which rises as it nears the surface. Small ones are
 * commoner, fainter and sooner over. */
static sq_bubble new_bubble(float level, sq_random *random) {
    const float size = sq_random_between(random, 0.0f, 1.0f) * (0.7f + 0.3f * level);
    const float radius = SMALLEST * powf(LARGEST / SMALLEST, size * sqrtf(size));
    const float damping = 0.13f / radius + 0.0072f / (radius * sqrtf(radius)); /* /s */
    const float depth = sq_random_between(random, 0.3f, 1.0f);
    const float step = 3.0f / radius * STEP;
    return (sq_bubble){.amplitude =
                           (0.25f + 0.3f * level) * depth * depth * sqrtf(radius / LARGEST),
                       .keep = 1.0f - damping * STEP,
                       .step = step,
                       .rise = step * 0.14f * depth * damping * STEP};
}

static float ring_bubbles(sq_babble *babble, sq_random *random) {
    const float level = sq_max(babble->now.churn, 0.3f * babble->now.rush);
    bool due = level > 0.0f && happens(random, level * (TRICKLE + TORRENT * level));
    float sum = 0.0f;
    for (uint32_t i = 0; i < SQ_BUBBLES; i++) {
        sq_bubble *bubble = &babble->bubbles[i];
        if (bubble->amplitude > 0.0f) {
            sum += bubble->amplitude * sinf((float)SQ_FULL_TURN * bubble->phase);
            bubble->phase += bubble->step - floorf(bubble->phase);
            bubble->step += bubble->rise;
            bubble->amplitude *= bubble->amplitude > FAINT ? bubble->keep : 0.0f;
        } else if (due) {
            *bubble = new_bubble(level, random);
            due = false;
        }
    }
    return sum;
}

static float hiss(sq_babble *babble, sq_random *random) {
    const sq_water_levels now = babble->now;
    if (now.rush == 0.0f && now.churn == 0.0f) {
        return 0.0f;
    }
    if (happens(random, FLUTTER)) {
        babble->flutter_goal = sq_random_between(random, -1.0f, 1.0f);
    }
    babble->flutter += (babble->flutter_goal - babble->flutter) * 3.0f * FLUTTER * STEP;
    const float noise = sq_random_between(random, -1.0f, 1.0f);
    const float body = sq_pass_band(&babble->body, noise, 620.0f + 200.0f * babble->flutter, 1.1f);
    const float spray = sq_pass_band(&babble->spray, noise, 2600.0f, 0.9f);
    return (1.0f + 0.4f * babble->flutter) *
           (body * (0.4f * now.rush + 0.5f * now.churn * now.churn) +
            spray * (0.04f * now.rush + 0.24f * now.churn * now.churn));
}

float sq_next_babble_sample(sq_babble *babble, sq_random *random) {
    const sq_water_levels wanted = babble->hold > 0 ? babble->wanted : (sq_water_levels){0};
    babble->hold -= babble->hold > 0;
    babble->now.rush = approach(babble->now.rush, wanted.rush);
    babble->now.churn = approach(babble->now.churn, wanted.churn);
    const float bubbles = ring_bubbles(babble, random);
    return bubbles + hiss(babble, random);
}
