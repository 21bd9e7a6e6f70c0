#include "cli/job.h"

#include "export/files.h"
#include "export/view.h"

#include <unistd.h>

const char *job_take_word(Job *job) {
    return job->next_word < job->options.words.count ? job->options.words.at[job->next_word++] : NULL;
}

bool job_has_no_more_words(Job *job) {
    const char *extra = job_take_word(job);
    if (extra)
        report(&job->diagnostics, SEVERITY_ERROR, NOWHERE,
               "'%s' is one word too many; if it belongs to an input, put the whole input in quotes", extra);
    return !extra;
}

bool job_load_grammar(Job *job) {
    const char *regex = job->options.regex, *name = regex ? NULL : job_take_word(job);
    GrammarText text = {.name = "--regex", .bytes = regex, .length = regex ? strlen(regex) : 0, .is_pattern = true};
    if (!regex && !name) {
        report(&job->diagnostics, SEVERITY_ERROR, NOWHERE,
               "name a grammar: a file, - for standard input, or an example such as calculator");
        return false;
    }
    if (name && string_is(name, "-") && job->options.input_file && string_is(job->options.input_file, "-")) {
        report(&job->diagnostics, SEVERITY_ERROR, NOWHERE,
               "the grammar and the input cannot both come from standard input");
        return false;
    }
    if (name && !file_read_grammar(job->arena, name, &job->options.limits, &text, &job->diagnostics))
        return false;
    job->lesson = lesson_open(job->arena, text, &job->options.limits);
    return job->lesson->grammar != NULL;
}

Method job_method(const Job *job) {
    return job->options.method != METHOD_COUNT ? job->options.method : job->lesson->preferred;
}

static bool take_input(Job *job, RunRequest *request) {
    const char *path = job->options.input_file, *given = path ? NULL : job_take_word(job);
    if (!path) {
        request->input_name = "input";
        request->input = given ? given : lesson_sample_input(job->lesson);
        request->input_length = strlen(request->input);
        return true;
    }
    Text contents = text_new(job->arena);
    bool done = file_read(path, &job->options.limits, LIMIT_INPUT_BYTES, &contents, &job->diagnostics);
    request->input_name = string_is(path, "-") ? "<stdin>" : path;
    request->input = text_string(&contents);
    request->input_length = contents.length;
    return done;
}

bool job_start_run(Job *job, Method method) {
    RunRequest request = {.method = method, .eval = job->options.eval};
    if (!take_input(job, &request) || !job_has_no_more_words(job))
        return false;
    job->run = run_start(job->lesson, request);
    job->memory = scene_memory_new(job->arena);
    return job->run->timeline != NULL;
}

Status job_finish_run(Job *job) {
    run_finish(job->run);
    return job->run->status == RUN_SUCCEEDED ? STATUS_DONE
           : job->run->status == RUN_FAILED  ? STATUS_REJECTED
                                             : STATUS_REFUSED;
}

bool job_choose_format(Job *job, FormatSet allowed, Format usual, const char *subject) {
    const char *path = job->options.output && !string_is(job->options.output, "-") ? job->options.output : NULL;
    const char *dot = path ? strrchr(path, '.') : NULL;
    bool has_extension = dot && !strchr(dot, '/');
    job->format = job->options.format != FORMAT_COUNT ? job->options.format
                  : has_extension                     ? format_of_path(path)
                                                      : usual;
    if (job->format == FORMAT_COUNT)
        report(&job->diagnostics, SEVERITY_ERROR, NOWHERE,
               "%s cannot be written as %s; end the name with %s, or give --format", subject, dot,
               formats_list(job->arena, allowed, true));
    else if (formats_allow(allowed, job->format, subject, &job->diagnostics) && format_is_binary(job->format) &&
             !path && isatty(STDOUT_FILENO))
        report(&job->diagnostics, SEVERITY_ERROR, NOWHERE, "a terminal cannot show %s; add -o FILE%s",
               format_name(job->format), format_extension(job->format));
    return job->diagnostics.error_count == 0;
}

Status job_deliver(Job *job, Status status) {
    return file_write(job->options.output ? job->options.output : "-", &job->out, &job->diagnostics) ? status
                                                                                                     : STATUS_REFUSED;
}

void job_end(Job *job) {
    Text text = text_new(job->arena);
    if (job->lesson)
        diagnostics_write(&text, &job->lesson->diagnostics);
    if (job->run)
        diagnostics_write(&text, &job->run->diagnostics);
    diagnostics_write(&text, &job->diagnostics);
    const char *shown = job->options.ascii ? glyphs_in_ascii(job->arena, text_string(&text)) : text_string(&text);
    write_fully(STDERR_FILENO, shown, strlen(shown));
    scene_memory_free(job->memory);
    run_free(job->run);
    lesson_free(job->lesson);
}
