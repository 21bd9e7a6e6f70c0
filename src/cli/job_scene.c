// Making the scene that a view is to be written from.
#include "cli/job.h"

// A view of the automaton needs an LR method, so `auto` passes over LL(1) for it.
static bool choose_method(Job *job, const View *view, Method *method) {
    *method = job_method(job);
    if (view->needs != NEEDS_AUTOMATON || method_is_lr(*method))
        return true;
    if (job->options.method != METHOD_COUNT && job->options.method != METHOD_AUTO) {
        report(&job->diagnostics, SEVERITY_ERROR, NOWHERE, "%s has no %s; use -m lr0, slr, lalr or lr1",
               method_title(*method), view->name);
        return false;
    }
    *method = lesson_first_lr_method(job->lesson);
    return true;
}

static const Scene *scene_without_run(Job *job, const View *view, Method method) {
    if (!job->options.source.input_file)
        job_take_word(job); // an input does no harm, so one command line serves for every view
    TableChoice choice =
        view->needs == NEEDS_GRAMMAR ? (TableChoice){0} : lesson_choose_table(job->lesson, method, &job->diagnostics);
    if (choice.reason && job->format == FORMAT_TEXT)
        text_format(&job->out, "Method: %s.\n\n", choice.reason);
    return job_has_no_more_words(job) && job->diagnostics.error_count == 0
               ? scene_of_grammar(job->ink, job->lesson, choice.table)
               : NULL;
}

// A run that went wrong is shown at its last move, with the fault lit.
static const Scene *scene_with_run(Job *job, Method method, Status *status) {
    if (!job_start_run(job, method))
        return NULL;
    *status = job_finish_run(job);
    MoveId last = timeline_last(job->run->timeline), cursor = job->options.step;
    if (timeline_is_full(job->run->timeline))
        return NULL;
    if (cursor > last) {
        report(&job->diagnostics, SEVERITY_ERROR, NOWHERE, "there is no move %d; this run has %s", cursor,
               string_count(job->arena, last, "move"));
        return NULL;
    }
    if (cursor == NONE && move_is_failure(timeline_move(job->run->timeline, last)->kind) && job->format != FORMAT_TEXT)
        cursor = last;
    return scene_of_run(job->ink, job->run, cursor, &(SceneOptions){.scanner_moves = job->options.scanner_moves},
                        job->memory);
}

const Scene *job_make_scene(Job *job, const View *view, bool stepped, Status *status) {
    Method method;
    *status = STATUS_DONE;
    if (!job_load_grammar(job) || !choose_method(job, view, &method))
        return NULL;
    return view->needs == NEEDS_RUN || stepped ? scene_with_run(job, method, status)
                                               : scene_without_run(job, view, method);
}
