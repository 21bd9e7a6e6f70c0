// The colours and the font of figures.
#ifndef EXPORT_THEME_H
#define EXPORT_THEME_H

typedef struct {
    const char *font;
    const char *paper, *ink, *faint;
    const char *tree_edge, *arrow, *outline;
    const char *synthesized, *inherited; // the fills of boxes
    const char *number;                  // of evaluation
    const char *action, *lit, *error;
    const char *closure; // the fill behind closure items
} Theme;

extern const Theme LIGHT_THEME;

#endif
