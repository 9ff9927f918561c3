/* How tools hand their commands to the session. */
#include "play/steering.h"
#include "ui/tools/toolset.h"

static bool warn_unless(const sq_pointing *pointing, bool done) {
    if (!done) {
        sq_warn(pointing->notes, "That was refused: %s", pointing->session->scene.refusal);
    }
    return done;
}

void sq_send(const sq_pointing *pointing, const sq_command *command) {
    (void)warn_unless(pointing, sq_session_do(pointing->session, command));
}

void sq_send_release(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_scene *scene = &pointing->session->scene;
    if (tools->set->probe->world(scene).held.serial ||
        (scene->stream.flowing && scene->stream.ticks_left == 0)) {
        const sq_command release = tools->set->new_command(SQ_DO_RELEASE);
        sq_send(pointing, &release);
    }
}

void sq_send_controls(const sq_pointing *pointing, sq_controls wanted) {
    const sq_scene *scene = &pointing->session->scene;
    const sq_controls now = scene->player.controls;
    if ((wanted.roll != now.roll || wanted.jump != now.jump || wanted.puff != now.puff ||
         wanted.stick != now.stick) &&
        sq_can_steer(scene)) {
        sq_command steer = sq_new_command(SQ_DO_STEER);
        steer.controls = wanted;
        sq_send(pointing, &steer);
    }
}

bool sq_send_edit(const sq_pointing *pointing, const sq_command *command, bool continues) {
    return warn_unless(pointing,
                       (continues ? sq_session_do : sq_session_edit)(pointing->session, command));
}

bool sq_edit(sq_tools *tools, const sq_pointing *pointing, const sq_command *command) {
    const bool done = sq_send_edit(pointing, command, tools->pressed && tools->undoable);
    tools->undoable = tools->undoable || done;
    return done;
}
