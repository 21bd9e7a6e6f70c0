// A film in each of the formats for pictures. Each function reports its own failure.
#ifndef EXPORT_PICTURES_H
#define EXPORT_PICTURES_H

#include "export/film.h"

// DOT, SVG or PNG, with a file for each frame; or one PDF with a page for each.
bool pictures_deliver(Film *film, Diagnostics *diagnostics);

// html.c: one page that needs no other file, and steps through the frames.
void html_write(Text *out, Film *film);

#endif
