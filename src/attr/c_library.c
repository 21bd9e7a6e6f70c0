#include "attr/c_library.h"

#include <math.h>

static Outcome not_a(Arena *arena, const char *name, const char *what, Value value) {
    return (Outcome){
        .fault = string_format(arena, "%s needs %s, but %s is not one", name, what, value_brief(arena, value, 30))};
}

// The conversion has been checked, so it takes exactly the one argument that it is given.
static Outcome format(Arena *arena, const char *conversion, Value value) {
    if (!format_is_conversion(conversion))
        return (Outcome){.fault = "c_format needs one conversion of printf, such as '%5.2f'"};
    int flags = (int)strlen(conversion) - 1;
    char letter = conversion[flags], bytes[RUNE_BYTES + 1] = "";
    bool character = letter == 'c' && value.kind == VALUE_INTEGER && value.integer > 0 && value.integer < 0x80;
    bytes[0] = (char)(character ? value.integer : 0);
    const char *text;
    if (letter == 's' || letter == 'c')
        text = string_format(arena, string_format(arena, "%.*ss", flags, conversion),
                             character ? bytes : value_string(arena, value));
    else if (!value_is_number(value))
        return not_a(arena, conversion, "a number", value);
    else if (strchr("fFeEgG", letter))
        text = string_format(arena, conversion, value_as_real(value));
    else if (value.kind != VALUE_INTEGER)
        return not_a(arena, conversion, "an integer", value);
    else if (value.integer < 0 && value.integer >= INT32_MIN)
        text = string_format(arena, conversion, (int)value.integer);
    else
        text =
            string_format(arena, string_format(arena, "%.*sll%c", flags, conversion, letter), (long long)value.integer);
    return (Outcome){value_text(rope_of_bytes(arena, text, utf8_valid_length(text, strlen(text)))), NULL};
}

static Outcome on_bits(Arena *arena, const char *name, Value first, Value second) {
    if (first.kind != VALUE_INTEGER || second.kind != VALUE_INTEGER)
        return not_a(arena, name, "an integer", first.kind != VALUE_INTEGER ? first : second);
    int64_t a = first.integer, b = second.integer;
    if (!string_starts(name, "c_sh"))
        return (Outcome){value_integer(string_is(name, "c_and")  ? a & b
                                       : string_is(name, "c_or") ? a | b
                                                                 : a ^ b),
                         NULL};
    if (b < 0 || b > 62)
        return (Outcome){.fault = "a shift must be by 0 to 62 bits"};
    return string_is(name, "c_shr") ? (Outcome){value_integer(a >> b), NULL}
                                    : operate(arena, OP_MULTIPLY, first, value_integer((int64_t)1 << b));
}

Outcome c_library_call(Arena *arena, const char *name, Value first, Value second) {
    static const struct {
        const char *name;
        double (*apply)(double);
    } FUNCTIONS[] = {{"c_sqrt", sqrt}, {"c_sin", sin},     {"c_cos", cos},     {"c_tan", tan},  {"c_exp", exp},
                     {"c_log", log},   {"c_log10", log10}, {"c_floor", floor}, {"c_ceil", ceil}};
    if (value_is_unknown(first) || value_is_unknown(second))
        return (Outcome){value_unknown(), NULL};
    if (string_is(name, "c_format"))
        return format(arena, value_string(arena, first), second);
    for (int i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        if (!string_is(name, FUNCTIONS[i].name))
            continue;
        if (!value_is_number(first))
            return not_a(arena, name, "a number", first);
        double result = FUNCTIONS[i].apply(value_as_real(first));
        return isfinite(result) ? (Outcome){value_real(result), NULL}
                                : (Outcome){.fault = "the result is not a finite real number"};
    }
    return on_bits(arena, name, first, second);
}
