// The one door to ncurses: it shows canvases and gives keys, and leaves the terminal as it found it on every way out.
#ifndef TUI_TERMINAL_H
#define TUI_TERMINAL_H

#include "scene/draw.h"

// A character, or one of these.
typedef int32_t Key;

enum {
    INPUT_NONE = -1,   // the time ran out
    INPUT_CLOSED = -2, // the terminal has gone, or the program was told to stop
    INPUT_RESIZE = -3,
    INPUT_LEFT = -10,
    INPUT_RIGHT = -11,
    INPUT_UP = -12,
    INPUT_DOWN = -13,
    INPUT_HOME = -14,
    INPUT_END = -15,
    INPUT_PAGE_UP = -16,
    INPUT_PAGE_DOWN = -17,
    INPUT_BACKSPACE = -18,
    INPUT_DELETE = -19,
    INPUT_BACK_TAB = -20,
    INPUT_F1 = -21,
    INPUT_CLICK = -30,
    INPUT_WHEEL_UP = -31,
    INPUT_WHEEL_DOWN = -32,
    INPUT_TAB = '\t',
    INPUT_ENTER = '\n',
    INPUT_ESCAPE = 27,
};

#define CONTROL(letter) ((letter)&0x1F)

typedef struct {
    Key key;
    Point mouse;
} Event;

// Gives NULL, or why there can be no screen. With `borrow_keyboard`, keys come from the controlling terminal even if
// standard input is something else.
const char *terminal_open(bool borrow_keyboard);

// Does nothing if it is not open.
void terminal_close(void);

// For a forked child, which must leave the terminal alone.
void terminal_disown(void);

// Runs a shell command, with the argument as its $1, on the terminal as it was found. Says whether it succeeded.
bool terminal_lend(const char *command, const char *argument);

bool terminal_has_unicode(void);
Point terminal_size(void);
void terminal_show(const Canvas *canvas, const Point *caret);
void terminal_show_part(const Canvas *canvas); // over what is there

// Redraws everything at the next showing.
void terminal_forget(void);

Event terminal_read(int milliseconds);

#endif
