#include "cli/options.h"

#include "scene/board.h"
#include "scene/construction.h"

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>

void report_unknown(Diagnostics *diagnostics, const char *what, const char *word, const StringVec *choices) {
    const char *nearest = string_nearest(word, choices);
    Text cure = text_new(diagnostics->arena);
    text_add(&cure, nearest ? "did you mean " : "use ");
    if (nearest)
        text_format(&cure, "%s?", nearest);
    else
        text_add_list(&cure, choices, "or", choices->count);
    report(diagnostics, SEVERITY_ERROR, NOWHERE, "there is no %s %s; %s", what, word, cure.at);
}

int option_choose(const Setting *it, const char *what, const char *value, int count, const char *(*name_of)(int)) {
    StringVec names = {0};
    for (int i = 0; i < count; i++)
        VEC_PUSH(it->diagnostics->arena, &names, name_of(i));
    if (strings_find(&names, value) == NONE)
        report_unknown(it->diagnostics, what, value, &names);
    return max_int(strings_find(&names, value), 0);
}

static const char *method_at(int index) {
    return method_name((Method)index);
}

static const char *eval_at(int index) {
    return eval_name((EvalMode)index);
}

static const char *limit_at(int index) {
    return limit_name((Limit)index);
}

int option_number(const Setting *it, const char *text, const char *what, int least, int most) {
    char *end;
    errno = 0;
    long long value = strtoll(text, &end, 10);
    if (end > text && !*end && errno == 0 && value >= least && value <= most)
        return (int)value;
    report(it->diagnostics, SEVERITY_ERROR, NOWHERE, "%s takes a number from %d to %d, not '%s'", what, least, most,
           text);
    return least;
}

static Method choose_method(const Setting *it, const char *name) {
    Method named = method_named(name);
    return named != METHOD_COUNT ? named : (Method)option_choose(it, "method", name, METHOD_COUNT, method_at);
}

static void set_method(const Setting *it) {
    size_t length = strcspn(it->value, ",");
    const char *second = it->value[length] ? it->value + length + 1 + strspn(it->value + length + 1, " ") : NULL;
    it->options->classroom.second = METHOD_AUTO;
    if (second && (length == 0 || !*second || strchr(second, ',') || method_named(second) == METHOD_AUTO)) {
        report(it->diagnostics, SEVERITY_ERROR, NOWHERE, "name two methods to see side by side, as in -m ll1,slr");
        return;
    }
    it->options->method = choose_method(it, arena_string(it->diagnostics->arena, it->value, length));
    if (second)
        it->options->classroom.second = choose_method(it, second);
}

static void set_marks(const Setting *it) {
    IntVec *marks = &it->options->classroom.marks;
    for (const char *at = it->value; *at && it->diagnostics->error_count == 0; at += *at == ',') {
        size_t length = strcspn(at, ",");
        MoveId move =
            option_number(it, arena_string(it->diagnostics->arena, at, length), "each of --marks", 0, NEVER - 1);
        if (ints_find(marks, move) == NONE)
            VEC_PUSH(it->diagnostics->arena, marks, move);
        at += length;
    }
    ints_sort(marks->at, marks->count);
}

static void set_eval(const Setting *it) {
    it->options->eval = (EvalMode)option_choose(it, "--eval", it->value, EVAL_COUNT, eval_at);
}

static void set_of(const Setting *it) {
    ConstructionNames all = construction_names(it->diagnostics->arena);
    StringVec names = {0};
    for (int i = 0; i < all.count; i++)
        VEC_PUSH(it->diagnostics->arena, &names, all.at[i].name);
    it->options->of = it->value;
    if (!construction_kind(it->value))
        report_unknown(it->diagnostics, "construction", it->value, &names);
}

static const char *view_at(int index) {
    return BOARD_VIEWS[index + 1].name;
}

static void set_view(const Setting *it) {
    it->options->view =
        board_view_named(it->value)
            ? it->value
            : view_at(option_choose(it, "view of the screen", it->value, BOARD_VIEW_COUNT - 1, view_at));
}

static void set_step(const Setting *it) {
    it->options->step = option_number(it, it->value, "--step", 0, NEVER - 1);
}

static void set_limit(const Setting *it) {
    size_t length = strcspn(it->value, "=");
    Limit limit = (Limit)option_choose(it, "limit", arena_string(it->diagnostics->arena, it->value, length),
                                       LIMIT_COUNT, limit_at);
    const char *what = string_format(it->diagnostics->arena, "--limit %s=N", limit_name(limit));
    if (it->diagnostics->error_count == 0)
        it->options->limits.of[limit] =
            option_number(it, it->value + length + (it->value[length] == '='), what, 1, limit_ceiling(limit));
}

static const Option RUN_OPTIONS[] = {
    {'m', "method", "METHOD", "auto ll1 descent backtrack lr0 slr lalr lr1 precedence earley", set_method, 0},
    {0, "eval", "WHEN", "when rules run: auto, parse, markers or tree", set_eval, 0},
    {0, "recover", NULL, "go on after an error, and report every one", NULL, offsetof(Options, recover)},
    {0, "of", "NAME", "step through a construction or a transformation", set_of, 0},
    {0, "view", "NAME", "the view with which the screen opens", set_view, 0},
    {0, "step", "N", "the view, or the screen, after move N", set_step, 0},
    {0, "scanner", NULL, "list the scanner's moves in a trace too", NULL, offsetof(Options, scanner_moves)},
    {0},
};

static const Option CLASS_OPTIONS[] = {
    {0, "present", NULL, "lay the screen out for a projector", NULL, offsetof(Options, classroom.present)},
    {0, "marks", "N,N...", "moves to jump between with [ and ]", set_marks, 0},
    {0, "quiz", NULL, "predict each move before the screen shows it", NULL, offsetof(Options, classroom.quiz)},
    {0},
};

static const Option GENERAL_OPTIONS[] = {
    {0, "ascii", NULL, "draw with ASCII characters only", NULL, offsetof(Options, ascii)},
    {0, "limit", "NAME=N", "raise or lower the limit that a refusal names", set_limit, 0},
    {'h', "help", NULL, "show this help", NULL, offsetof(Options, help)},
    {0, "version", NULL, "show the version", NULL, offsetof(Options, version)},
    {0},
};

typedef VEC(const Option *) OptionVec;

static OptionVec all_options(Arena *arena) {
    static const Option *const GROUPS[] = {RUN_OPTIONS, CLASS_OPTIONS, SOURCE_OPTIONS, OUTPUT_OPTIONS, GENERAL_OPTIONS};
    OptionVec all = {0};
    for (int i = 0; i < COUNT_OF(GROUPS); i++)
        for (const Option *option = GROUPS[i]; option->name; option++)
            VEC_PUSH(arena, &all, option);
    return all;
}

enum { A_WORD = 1, FIRST_LONG = 256 };

static int code_of(const OptionVec *all, int index) {
    return all->at[index]->letter ? all->at[index]->letter : FIRST_LONG + index;
}

static void apply(Options *options, const Option *option, const char *value, Diagnostics *diagnostics) {
    void *field = (char *)options + option->field;
    if (option->set)
        option->set(&(Setting){options, diagnostics, value});
    else if (option->value)
        *(const char **)field = value;
    else
        *(bool *)field = true;
}

static void report_bad_option(const OptionVec *all, const char *word, bool lacks_value, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    StringVec names = {0};
    for (int i = 0; i < all->count; i++)
        VEC_PUSH(arena, &names, string_format(arena, "--%s", all->at[i]->name));
    const char *name = arena_string(arena, word, strcspn(word, "="));
    if (lacks_value || strings_find(&names, name) != NONE)
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s %s; see parsewalk --help", name,
               lacks_value ? "needs a value" : "takes no value");
    else if (string_starts(word, "--") && rune_is_letter(word[2]))
        report_unknown(diagnostics, "option", name, &names);
    else
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "there is no option %s; if that is the input, put -- before it",
               word);
}

bool options_parse(Arena *arena, int argc, char **argv, Options *options, Diagnostics *diagnostics) {
    *options =
        (Options){.method = METHOD_COUNT, .output = output_options_default(), .step = NONE, .limits = limits_default()};
    OptionVec all = all_options(arena);
    struct option *table = NEW_ARRAY(arena, struct option, all.count + 1);
    Text letters = text_new(arena);
    text_add(&letters, "-:"); // words come back in order, and errors are left to us
    for (int i = 0; i < all.count; i++) {
        table[i] = (struct option){all.at[i]->name, all.at[i]->value ? required_argument : no_argument, NULL,
                                   code_of(&all, i)};
        if (all.at[i]->letter)
            text_format(&letters, "%c%s", all.at[i]->letter, all.at[i]->value ? ":" : "");
    }
    for (int at = optind, code;
         diagnostics->error_count == 0 && (code = getopt_long(argc, argv, letters.at, table, NULL)) != -1;
         at = optind) {
        if (code == A_WORD)
            VEC_PUSH(arena, &options->words, optarg);
        if (code == '?' || code == ':')
            report_bad_option(&all, argv[at], code == ':', diagnostics);
        for (int i = 0; i < all.count; i++)
            if (code == code_of(&all, i))
                apply(options, all.at[i], optarg, diagnostics);
    }
    for (int i = optind; i < argc; i++)
        VEC_PUSH(arena, &options->words, argv[i]);
    if (options->classroom.second != METHOD_AUTO && (options->classroom.quiz || options->of))
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s takes one method, not two", options->of ? "--of" : "--quiz");
    return diagnostics->error_count == 0;
}

void options_write_help(Text *out) {
    OptionVec all = all_options(out->arena);
    for (int i = 0; i < all.count; i++) {
        const Option *option = all.at[i];
        const char *letter = option->letter ? string_format(out->arena, "-%c, ", option->letter) : "";
        text_format(out, "  %-24s%s\n",
                    string_format(out->arena, "%s--%s %s", letter, option->name, option->value ? option->value : ""),
                    option->help);
    }
}
