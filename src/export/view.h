// The views that can be exported, from the command line or from the screen.
#ifndef EXPORT_VIEW_H
#define EXPORT_VIEW_H

#include "export/format.h"
#include "export/theme.h"
#include "scene/scene.h"

typedef enum {
    NEEDS_GRAMMAR, // this and the next two use a run only to light a move
    NEEDS_TABLE,
    NEEDS_AUTOMATON,
    NEEDS_RUN,
} ViewNeeds;

typedef struct {
    const char *name, *summary;
    ViewNeeds needs;
    FormatSet formats;
    Part (*make)(const Scene *scene);
    void (*write_json)(Text *out, const Scene *scene); // where JSON is among its formats
    int (*size)(const Scene *scene);                   // of a figure, for
    Limit limit;                                       // this limit
} View;

extern const View VIEWS[];
extern const int VIEW_COUNT;

// NULL if there is none of that name.
const View *view_named(const char *name);

// Appends the view in a format that suits it. Reports its own failure.
bool view_write(Text *out, const View *view, const Scene *scene, Format format, const Theme *theme,
                Diagnostics *diagnostics);

// Reports that a format does not suit, with those that do, and says whether it does.
bool formats_allow(FormatSet formats, Format format, const char *subject, Diagnostics *diagnostics);

#endif
