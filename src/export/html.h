// A film as one page for a browser, which needs no other file and steps through the frames.
#ifndef EXPORT_HTML_H
#define EXPORT_HTML_H

#include "export/film.h"

void html_write(Text *out, Film *film);

#endif
