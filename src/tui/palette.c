#include "tui/palette.h"

#include <curses.h>
#include <stdlib.h>

enum { OWN = -1 }; // the terminal's own colour

static const struct {
    short of_256, of_8;
    attr_t weight;
} ROLES[ROLE_COUNT] = {
    [ROLE_PLAIN] = {OWN, OWN, A_NORMAL},
    [ROLE_DIM] = {244, OWN, A_DIM},
    [ROLE_HEADING] = {OWN, OWN, A_BOLD},
    [ROLE_FRAME] = {244, OWN, A_NORMAL},
    [ROLE_KEY] = {32, COLOR_CYAN, A_BOLD},
    [ROLE_NONTERMINAL] = {OWN, OWN, A_NORMAL},
    [ROLE_TERMINAL] = {OWN, OWN, A_BOLD},
    [ROLE_ACTION] = {134, COLOR_MAGENTA, A_NORMAL},
    [ROLE_STATE] = {30, COLOR_CYAN, A_NORMAL},
    [ROLE_INHERITED] = {166, COLOR_MAGENTA, A_NORMAL},
    [ROLE_SYNTHESIZED] = {32, COLOR_CYAN, A_NORMAL},
    [ROLE_READY] = {28, COLOR_GREEN, A_BOLD},
    [ROLE_ERROR] = {160, COLOR_RED, A_BOLD},
    [ROLE_SUCCESS] = {28, COLOR_GREEN, A_BOLD},
};

Palette palette_choose(void) {
    const char *no_colour = getenv("NO_COLOR");
    bool coloured = !(no_colour && *no_colour) && has_colors() && start_color() == OK && use_default_colors() == OK;
    Palette palette;
    for (int role = 0; role < ROLE_COUNT; role++) {
        short colour = (short)(!coloured ? OWN : COLORS >= 256 ? ROLES[role].of_256 : ROLES[role].of_8);
        palette.of_role[role] = (Look){colour != OWN && ROLES[role].weight == A_DIM ? A_NORMAL : ROLES[role].weight,
                                       (short)(colour == OWN ? 0 : role + 1)};
        if (colour != OWN)
            init_pair(palette.of_role[role].pair, colour, OWN);
    }
    return palette;
}

Look palette_look(const Palette *palette, Style style, bool is_stroke) {
    Look look = palette->of_role[style.role];
    if (style.mark == MARK_LIT)
        look.attributes = (look.attributes & ~A_DIM) | A_REVERSE;
    else if (style.mark == MARK_CAUSE && !is_stroke)
        look.attributes |= A_UNDERLINE;
    return look;
}
