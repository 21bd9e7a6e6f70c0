#include "tui/terminal.h"

#include "tui/palette.h"

#include <curses.h>
#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>
#include <wchar.h>

// There is one terminal, and signal handlers must reach it.
static struct {
    SCREEN *screen;
    FILE *keyboard;
    int descriptor;
    struct termios original;
    char farewell[256]; // undoes what ncurses has switched on
    bool unicode;
    Palette palette;
} terminal;

static volatile sig_atomic_t stop_requested;

static const int STOPPING[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
static const int CRASHING[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};

static void request_stop(int number) {
    (void)number;
    stop_requested = 1;
}

// endwin is not safe in a signal handler.
static void restore_and_die(int number) {
    tcsetattr(terminal.descriptor, TCSANOW, &terminal.original);
    ssize_t written = write(STDOUT_FILENO, terminal.farewell, strlen(terminal.farewell));
    (void)written;
    raise(number);
}

static void set_handlers(void (*on_stop)(int), void (*on_crash)(int)) {
    for (int i = 0; i < COUNT_OF(STOPPING); i++)
        sigaction(STOPPING[i], &(struct sigaction){.sa_handler = on_stop}, NULL);
    for (int i = 0; i < COUNT_OF(CRASHING); i++)
        sigaction(CRASHING[i], &(struct sigaction){.sa_handler = on_crash, .sa_flags = (int)SA_RESETHAND}, NULL);
}

static bool locale_is_utf8(void) {
    return string_is(nl_langinfo(CODESET), "UTF-8");
}

// Only LC_CTYPE is set: numbers must be written the same way everywhere. LANG=C and a locale that is not installed say
// nothing about the terminal, which nowadays speaks UTF-8; a locale with another character set is believed.
static bool choose_locale(void) {
    const char *name = setlocale(LC_CTYPE, "");
    if (!name || string_among(name, "C POSIX"))
        if (!setlocale(LC_CTYPE, "C.UTF-8"))
            setlocale(LC_CTYPE, "en_US.UTF-8");
    return locale_is_utf8();
}

static void prepare_farewell(void) {
    static const char *const CAPABILITIES[] = {"sgr0", "rmkx", "rmcup", "cnorm"};
    size_t length =
        (size_t)snprintf(terminal.farewell, sizeof terminal.farewell, "%s", has_mouse() ? "\033[?1006;1000l" : "");
    for (int i = 0; i < COUNT_OF(CAPABILITIES) && length < sizeof terminal.farewell; i++) {
        const char *sequence = tigetstr(CAPABILITIES[i]);
        if (sequence && !strchr(sequence, '$'))
            length += (size_t)snprintf(terminal.farewell + length, sizeof terminal.farewell - length, "%s", sequence);
    }
}

const char *terminal_open(bool borrow_keyboard) {
    terminal.keyboard = isatty(STDIN_FILENO)                       ? stdin
                        : borrow_keyboard && isatty(STDOUT_FILENO) ? fopen("/dev/tty", "r")
                                                                   : NULL;
    if (!terminal.keyboard || !isatty(STDOUT_FILENO))
        return "the screen needs a terminal";
    terminal.descriptor = fileno(terminal.keyboard);
    terminal.unicode = choose_locale();
    tcgetattr(terminal.descriptor, &terminal.original);
    // Exported by some shells, these would pin the size for good.
    unsetenv("LINES");
    unsetenv("COLUMNS");
    set_handlers(request_stop, restore_and_die);
    terminal.screen = newterm(NULL, stdout, terminal.keyboard);
    if (!terminal.screen || !tigetstr("cup")) {
        terminal_close();
        return "the terminal that TERM names is unknown, or cannot move its cursor";
    }
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    if (!getenv("ESCDELAY"))
        set_escdelay(25);
    mouseinterval(0);
    mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    terminal.palette = palette_choose();
    prepare_farewell();
    return NULL;
}

// Scrolling saves the hidden cursor, which some terminals bring back on leaving the screen. So it is shown again after.
static void leave_screen(void) {
    endwin();
    const char *show_cursor = tigetstr("cnorm");
    if (show_cursor && !strchr(show_cursor, '$'))
        fputs(show_cursor, stdout);
    fflush(stdout);
}

void terminal_close(void) {
    if (terminal.screen) {
        leave_screen();
        delscreen(terminal.screen);
    }
    terminal_disown();
}

void terminal_disown(void) {
    terminal.screen = NULL;
    set_handlers(SIG_DFL, SIG_DFL);
}

bool terminal_lend(const char *command, const char *argument) {
    leave_screen();
    signal(SIGINT, SIG_IGN); // those keys are the command's
    signal(SIGQUIT, SIG_IGN);
    pid_t child = fork();
    if (child == 0) {
        terminal_disown();
        dup2(terminal.descriptor, STDIN_FILENO);
        execl("/bin/sh", "sh", "-c", command, "sh", argument, (char *)NULL);
        _exit(1);
    }
    int status = 1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    set_handlers(request_stop, restore_and_die);
    terminal_forget();
    refresh();
    return status == 0;
}

bool terminal_has_unicode(void) {
    return terminal.unicode;
}

Point terminal_size(void) {
    return (Point){COLS, LINES};
}

// A character that the C library cannot print, or would give another width, becomes question marks: columns stay
// aligned.
static void show_glyph(const Canvas *canvas, const Glyph *glyph, int x, int y) {
    wchar_t wide[sizeof glyph->text + 1] = {0};
    const char *text = canvas_text(canvas, glyph);
    for (int count = 0; *text && count < CCHARW_MAX; count++) {
        Rune rune;
        text += rune_decode(text, &rune);
        wide[count] = (wchar_t)rune;
    }
    Look look = palette_look(&terminal.palette, glyph->style, glyph->solid || glyph->dashed);
    attr_set(look.attributes, look.pair, NULL);
    if (wcswidth(wide, COUNT_OF(wide)) == glyph->width)
        mvaddwstr(y, x, wide);
    else
        mvaddnstr(y, x, "??", glyph->width);
}

static void show_glyphs(const Canvas *canvas) {
    Rect window = canvas->window;
    for (int y = window.y; y < window.y + window.height; y++)
        for (int x = window.x; x < window.x + window.width; x++)
            if (canvas_at(canvas, x, y)->width > 0)
                show_glyph(canvas, canvas_at(canvas, x, y), x, y);
}

void terminal_show(const Canvas *canvas, const Point *caret) {
    erase();
    show_glyphs(canvas);
    curs_set(caret != NULL);
    move(caret ? caret->y : 0, caret ? caret->x : 0);
    refresh();
}

void terminal_show_part(const Canvas *canvas) {
    show_glyphs(canvas);
    curs_set(0);
    refresh();
}

void terminal_forget(void) {
    clearok(curscr, TRUE);
}

static Event mouse_event(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){.key = INPUT_NONE};
    Key key = mouse.bstate & BUTTON4_PRESSED   ? INPUT_WHEEL_UP
              : mouse.bstate & BUTTON5_PRESSED ? INPUT_WHEEL_DOWN
              : mouse.bstate & BUTTON1_PRESSED ? INPUT_CLICK
                                               : INPUT_NONE;
    return (Event){key, {mouse.x, mouse.y}};
}

static Key function_key(wint_t code) {
    static const struct {
        wint_t code;
        Key key;
    } KEYS[] = {{KEY_LEFT, INPUT_LEFT},     {KEY_RIGHT, INPUT_RIGHT},
                {KEY_UP, INPUT_UP},         {KEY_DOWN, INPUT_DOWN},
                {KEY_HOME, INPUT_HOME},     {KEY_END, INPUT_END},
                {KEY_PPAGE, INPUT_PAGE_UP}, {KEY_NPAGE, INPUT_PAGE_DOWN},
                {KEY_DC, INPUT_DELETE},     {KEY_BTAB, INPUT_BACK_TAB},
                {KEY_F(1), INPUT_F1},       {KEY_ENTER, INPUT_ENTER},
                {KEY_RESIZE, INPUT_RESIZE}, {KEY_BACKSPACE, INPUT_BACKSPACE},
                {KEY_FIND, INPUT_HOME},     {KEY_SELECT, INPUT_END}};
    for (int i = 0; i < COUNT_OF(KEYS); i++)
        if (KEYS[i].code == code)
            return KEYS[i].key;
    return INPUT_NONE;
}

static bool has_hung_up(void) {
    struct pollfd keyboard = {.fd = terminal.descriptor, .events = POLLIN};
    struct termios settings;
    return (poll(&keyboard, 1, 0) > 0 && (keyboard.revents & (POLLHUP | POLLERR))) ||
           tcgetattr(terminal.descriptor, &settings) != 0;
}

// A resize that came before ncurses was listening, or while the program was stopped, sends no signal.
static bool catch_up_with_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_row == 0 || size.ws_col == 0 ||
        (size.ws_row == LINES && size.ws_col == COLS))
        return false;
    terminal_forget();
    return resizeterm(size.ws_row, size.ws_col) == OK;
}

Event terminal_read(int milliseconds) {
    wint_t code = 0;
    timeout(milliseconds);
    int status = stop_requested ? ERR : get_wch(&code);
    if (status == ERR)
        return (Event){.key = stop_requested || has_hung_up() ? INPUT_CLOSED
                              : catch_up_with_size()          ? INPUT_RESIZE
                                                              : INPUT_NONE};
    if (status == KEY_CODE_YES)
        return code == KEY_MOUSE ? mouse_event() : (Event){.key = function_key(code)};
    return (Event){.key = code == '\r'                   ? INPUT_ENTER
                          : code == 0x7F || code == '\b' ? INPUT_BACKSPACE
                          : code == 0                    ? INPUT_NONE
                                                         : (Key)code};
}
