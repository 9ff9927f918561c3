#include "app/window/capture.h"

#include "app/window/places.h"
#include "formats/bitmap.h"
#include "view/raster.h"

void sq_begin_recording(sq_source *source, sq_messages *messages) {
    const sq_place place = sq_new_place("sqr");
    sq_say_outcome(messages, sq_start_recording(source, place.path, &messages->notes),
                   "Recording to", place.path);
}

void sq_end_recording(sq_source *source, sq_messages *messages) {
    if (source->recorder.stream) {
        sq_place place;
        (void)snprintf(place.path, sizeof place.path, "%s", source->recorder.path);
        sq_say_outcome(messages, sq_stop_recording(source, &messages->notes), "Saved the replay as",
                       place.path);
    }
}

void sq_save_clip(sq_source *source, sq_messages *messages) {
    const sq_place place = sq_new_place("sqr");
    sq_say_outcome(messages, sq_save_replay(place.path, sq_whole_history(source), &messages->notes),
                   "Saved the replay as", place.path);
}

void sq_save_screenshot(const sq_draw_list *list, sq_messages *messages) {
    const sq_place place = sq_new_place("png");
    sq_image image = {0};
    sq_rasterise(list, &image);
    sq_say_outcome(messages, sq_save_png(place.path, &image, &messages->notes),
                   "Saved the picture as", place.path);
    free(image.pixels);
}
