// Writing what a command has made, in the format and to the place that were asked for.
#include "cli/job.h"
#include "export/files.h"
#include "export/write.h"

#include <unistd.h>

bool job_choose_format(Job *job, FormatSet allowed, Format usual, const char *subject) {
    const char *path =
        job->options.output.path && !string_is(job->options.output.path, "-") ? job->options.output.path : NULL;
    const char *dot = path ? strrchr(path, '.') : NULL;
    bool has_extension = dot && !strchr(dot, '/');
    job->format = job->options.output.format != FORMAT_COUNT ? job->options.output.format
                  : has_extension                            ? format_of_path(path)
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
    return file_write(job->options.output.path ? job->options.output.path : "-", &job->out, &job->diagnostics)
               ? status
               : STATUS_REFUSED;
}

Status job_write_view(Job *job, const View *view) {
    Format usual = view->parts ? FORMAT_TEXT : FORMAT_DOT;
    if (!job_choose_format(job, view_formats(view), usual, string_format(job->arena, "the view %s", view->name)))
        return STATUS_REFUSED;
    Status status;
    job->ink.ascii &= job->format == FORMAT_TEXT;
    const Scene *scene = job_make_scene(job, view, job->options.step != NONE, &status);
    if (!scene || !view_write(&job->out, view, scene, job->format, job->options.output.theme, &job->diagnostics))
        return STATUS_REFUSED;
    return job_deliver(job, status);
}
