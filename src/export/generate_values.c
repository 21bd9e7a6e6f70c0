// The text of the functions that give a generated translator's rules the meaning that attr/interpret.c gives them.
#include "export/generate_parts.h"

// clang-format off
const Snippet VALUE_SNIPPETS[] = {
    {"Rope",
     "// A string in pieces, so that joining two takes no copying.\n"
     "typedef struct Rope {\n"
     "    const char *bytes; // NULL if it is made of two others\n"
     "    const struct Rope *left, *right;\n"
     "    size_t length;\n"
     "} Rope;\n"},
    {"Value",
     "typedef struct {\n"
     "    enum { NIL, BOOLEAN, INTEGER, REAL, TEXT, CODE } kind; // CODE is text whose lines || keeps apart\n"
     "    union {\n"
     "        long long integer;\n"
     "        double real;\n"
     "        const Rope *rope;\n"
     "    };\n"
     "} Value;\n"},
    {"nil",
     "static Value nil(void) {\n"
     "    return (Value){.kind = NIL};\n"
     "}\n"},
    {"boolean",
     "static Value boolean(int truth) {\n"
     "    return (Value){.kind = BOOLEAN, .integer = truth};\n"
     "}\n"},
    {"integer",
     "static Value integer(long long n) {\n"
     "    return (Value){.kind = INTEGER, .integer = n};\n"
     "}\n"},
    {"real",
     "static Value real(double x) {\n"
     "    if (!isfinite(x))\n"
     "        fail(isnan(x) ? \"the result is not a real number\" : \"the result is too large\");\n"
     "    return (Value){.kind = REAL, .real = x};\n"
     "}\n"},
    {"text_of",
     "static Value text_of(Rope parts) {\n"
     "    if (parts.length > (size_t)64 << 20)\n"
     "        fail(\"a value is longer than 64 MiB\");\n"
     "    return (Value){.kind = TEXT, .rope = memcpy(resize(NULL, sizeof parts), &parts, sizeof parts)};\n"
     "}\n"},
    {"string",
     "static Value string(const char *bytes) {\n"
     "    return text_of((Rope){.bytes = bytes, .length = strlen(bytes)});\n"
     "}\n"},
    {"is_number",
     "static int is_number(Value v) {\n"
     "    return v.kind == INTEGER || v.kind == REAL;\n"
     "}\n"},
    {"as_real",
     "static double as_real(Value v) {\n"
     "    return v.kind == REAL ? v.real : (double)v.integer;\n"
     "}\n"},
    {"printed",
     "// The value as text. A number has the fewest digits that read back as it.\n"
     "static const Rope *printed(Value v) {\n"
     "    char out[64];\n"
     "    if (v.kind >= TEXT)\n"
     "        return v.rope;\n"
     "    if (v.kind == REAL) {\n"
     "        int digits = 0;\n"
     "        do\n"
     "            snprintf(out, sizeof out, \"%.*e\", digits++, v.real);\n"
     "        while (digits < 17 && strtod(out, NULL) != v.real);\n"
     "        int exponent = atoi(strchr(out, 'e') + 1), places = digits - 1 - exponent;\n"
     "        int plain = exponent >= -7 && exponent < 17;\n"
     "        if (plain && snprintf(out, sizeof out, \"%.*f\", places > 0 ? places : 0, v.real) >= (int)sizeof out)\n"
     "            fail(\"a number cannot be printed\");\n"
     "    } else if (v.kind == INTEGER) {\n"
     "        snprintf(out, sizeof out, \"%lld\", v.integer);\n"
     "    } else {\n"
     "        strcpy(out, v.kind == NIL ? \"nil\" : v.integer ? \"true\" : \"false\");\n"
     "    }\n"
     "    return string(v.kind == REAL && v.real == 0 ? \"0\" : copy_of(out, strlen(out))).rope;\n"
     "}\n"},
    {"flatten",
     "// The printed form in one piece, which the caller may free.\n"
     "static char *flatten(Value v) {\n"
     "    const Rope *rope = printed(v), **later = NULL;\n"
     "    size_t end = rope->length, count = 0, room = 0;\n"
     "    char *out = resize(NULL, end + 1);\n"
     "    for (out[end] = '\\0'; rope; rope = count > 0 ? later[--count] : NULL) {\n"
     "        for (; !rope->bytes; rope = rope->right) {\n"
     "            if (count == room)\n"
     "                later = resize(later, (room = 2 * room + 16) * sizeof *later);\n"
     "            later[count++] = rope->left;\n"
     "        }\n"
     "        end -= rope->length;\n"
     "        memcpy(out + end, rope->bytes, rope->length);\n"
     "    }\n"
     "    free(later);\n"
     "    return out;\n"
     "}\n"},
    {"join",
     "static Value join(Value a, Value b) {\n"
     "    const Rope *left = printed(a), *right = printed(b);\n"
     "    if (left->length == 0 || right->length == 0)\n"
     "        return (Value){.kind = TEXT, .rope = left->length == 0 ? right : left};\n"
     "    return text_of((Rope){NULL, left, right, left->length + right->length});\n"
     "}\n"},
    {"join_all",
     "static Value join_all(const char *separator, int count, va_list values) {\n"
     "    Value all = string(\"\");\n"
     "    for (int i = 0; i < count; i++)\n"
     "        all = join(i > 0 ? join(all, string(separator)) : all, va_arg(values, Value));\n"
     "    return all;\n"
     "}\n"},
    {"token_text",
     "static Value token_text(Token token) {\n"
     "    return text_of((Rope){.bytes = token.text, .length = token.length});\n"
     "}\n"},
    {"token_value",
     "// A number if the text is one that fits, else the text.\n"
     "static Value token_value(Token token) {\n"
     "    char digits[401] = \"\", *end;\n"
     "    if (token.length == 0 || token.length >= sizeof digits)\n"
     "        return token_text(token);\n"
     "    memcpy(digits, token.text, token.length);\n"
     "    if (strspn(digits, \"0123456789+-.eE\") < token.length)\n"
     "        return token_text(token);\n"
     "    errno = 0;\n"
     "    long long n = strtoll(digits, &end, 10);\n"
     "    if (!*end)\n"
     "        return errno ? token_text(token) : integer(n);\n"
     "    double x = strtod(digits, &end);\n"
     "    return !*end && isfinite(x) ? real(x) : token_text(token);\n"
     "}\n"},
    {"holds",
     "static int holds(Value v) {\n"
     "    if (v.kind >= TEXT)\n"
     "        fail(\"a condition must be true or false, but this one is %s\", flatten(v));\n"
     "    return v.kind != NIL && as_real(v) != 0;\n"
     "}\n"},
    {"are_integers",
     "// Fails unless both are numbers.\n"
     "static int are_integers(const char *sign, Value a, Value b) {\n"
     "    if (!is_number(a) || !is_number(b))\n"
     "        fail(\"%s needs numbers, but %s is not one\", sign, flatten(is_number(a) ? b : a));\n"
     "    return a.kind == INTEGER && b.kind == INTEGER;\n"
     "}\n"},
    {"check_fits",
     "static void check_fits(int fits) {\n"
     "    if (!fits)\n"
     "        fail(\"the result does not fit in a 64-bit integer\");\n"
     "}\n"},
    {"whole_if_possible",
     "static Value whole_if_possible(double x) {\n"
     "    return x == floor(x) && fabs(x) < 0x1p53 ? integer((long long)x) : real(x);\n"
     "}\n"},
    {"add",
     "static Value add(Value a, Value b) {\n"
     "    if (!are_integers(\"+\", a, b))\n"
     "        return real(as_real(a) + as_real(b));\n"
     "    check_fits(b.integer < 0 ? a.integer >= INT64_MIN - b.integer : a.integer <= INT64_MAX - b.integer);\n"
     "    return integer(a.integer + b.integer);\n"
     "}\n"},
    {"subtract",
     "static Value subtract(Value a, Value b) {\n"
     "    if (!are_integers(\"-\", a, b))\n"
     "        return real(as_real(a) - as_real(b));\n"
     "    check_fits(b.integer < 0 ? a.integer <= INT64_MAX + b.integer : a.integer >= INT64_MIN + b.integer);\n"
     "    return integer(a.integer - b.integer);\n"
     "}\n"},
    {"negate",
     "static Value negate(Value a) {\n"
     "    return subtract(integer(0), a);\n"
     "}\n"},
    {"multiply",
     "static Value multiply(Value a, Value b) {\n"
     "    if (!are_integers(\"*\", a, b))\n"
     "        return real(as_real(a) * as_real(b));\n"
     "    long long x = a.integer, y = b.integer;\n"
     "    if (x != 0 && y != 0)\n"
     "        check_fits(x > 0 ? (y > 0 ? x <= INT64_MAX / y : y >= INT64_MIN / x)\n"
     "                         : (y > 0 ? x >= INT64_MIN / y : x >= INT64_MAX / y));\n"
     "    return integer(x * y);\n"
     "}\n"},
    {"divides_integers",
     "static int divides_integers(const char *sign, Value a, Value b) {\n"
     "    int integers = are_integers(sign, a, b);\n"
     "    if (as_real(b) == 0)\n"
     "        fail(\"division by zero\");\n"
     "    return integers;\n"
     "}\n"},
    {"divide",
     "static Value divide(Value a, Value b) {\n"
     "    if (!divides_integers(\"/\", a, b))\n"
     "        return whole_if_possible(as_real(a) / as_real(b));\n"
     "    check_fits(a.integer != INT64_MIN || b.integer != -1);\n"
     "    return a.integer % b.integer == 0 ? integer(a.integer / b.integer) : real(as_real(a) / as_real(b));\n"
     "}\n"},
    {"quotient",
     "static Value quotient(Value a, Value b) {\n"
     "    if (!divides_integers(\"div\", a, b))\n"
     "        return whole_if_possible(trunc(as_real(a) / as_real(b)));\n"
     "    check_fits(a.integer != INT64_MIN || b.integer != -1);\n"
     "    return integer(a.integer / b.integer);\n"
     "}\n"},
    {"modulo",
     "static Value modulo(Value a, Value b) {\n"
     "    if (!divides_integers(\"mod\", a, b))\n"
     "        return whole_if_possible(fmod(as_real(a), as_real(b)));\n"
     "    return integer(b.integer == -1 ? 0 : a.integer % b.integer);\n"
     "}\n"},
    {"power",
     "static Value power(Value a, Value b) {\n"
     "    int integers = are_integers(\"^\", a, b);\n"
     "    if (as_real(a) == 0 && as_real(b) < 0)\n"
     "        fail(\"division by zero\");\n"
     "    if (!integers || b.integer < 0)\n"
     "        return whole_if_possible(pow(as_real(a), as_real(b)));\n"
     "    Value product = integer(1);\n"
     "    for (long long exponent = b.integer; exponent > 0; exponent /= 2) {\n"
     "        product = exponent % 2 == 1 ? multiply(product, a) : product;\n"
     "        a = exponent > 1 ? multiply(a, a) : a;\n"
     "    }\n"
     "    return product;\n"
     "}\n"},
    {"absolute",
     "static Value absolute(Value a) {\n"
     "    are_integers(\"abs\", a, a);\n"
     "    return as_real(a) < 0 ? negate(a) : a;\n"
     "}\n"},
    {"order",
     "// Numbers compare by size, and all else by its printed form.\n"
     "static int order(Value a, Value b) {\n"
     "    if (a.kind == INTEGER && b.kind == INTEGER)\n"
     "        return (a.integer > b.integer) - (a.integer < b.integer);\n"
     "    if (is_number(a) && is_number(b))\n"
     "        return (as_real(a) > as_real(b)) - (as_real(a) < as_real(b));\n"
     "    char *left = flatten(a), *right = flatten(b);\n"
     "    int sign = strcmp(left, right);\n"
     "    free(left);\n"
     "    free(right);\n"
     "    return sign;\n"
     "}\n"},
    {"compare",
     "static int compare(Value a, Value b) {\n"
     "    if (is_number(a) != is_number(b))\n"
     "        are_integers(\"a comparison\", a, b);\n"
     "    return order(a, b);\n"
     "}\n"},
    {"maximum",
     "static Value maximum(Value a, Value b) {\n"
     "    return compare(b, a) > 0 ? b : a;\n"
     "}\n"},
    {"minimum",
     "static Value minimum(Value a, Value b) {\n"
     "    return compare(b, a) < 0 ? b : a;\n"
     "}\n"},
    {"length_of",
     "static Value length_of(Value v) {\n"
     "    char *bytes = flatten(v);\n"
     "    long long characters = 0;\n"
     "    for (const char *at = bytes; *at; at++)\n"
     "        characters += (*at & 0xC0) != 0x80;\n"
     "    free(bytes);\n"
     "    return integer(characters);\n"
     "}\n"},
    {"concat",
     "static Value concat(Value a, Value b) {\n"
     "    int lines = a.kind == CODE || b.kind == CODE;\n"
     "    Value both = join(lines && printed(a)->length > 0 && printed(b)->length > 0 ? join(a, string(\"\\n\")) : a, b);\n"
     "    both.kind = lines ? CODE : TEXT;\n"
     "    return both;\n"
     "}\n"},
    {"output",
     "static Value output(Value item) {\n"
     "    char *bytes = flatten(item);\n"
     "    puts(bytes);\n"
     "    free(bytes);\n"
     "    return item;\n"
     "}\n"},
    {"words",
     "// The values with blanks between them.\n"
     "static Value words(int count, ...) {\n"
     "    va_list values;\n"
     "    va_start(values, count);\n"
     "    Value all = join_all(\" \", count, values);\n"
     "    va_end(values);\n"
     "    return all;\n"
     "}\n"},
    {"as_text",
     "static Value as_text(Value v) {\n"
     "    return (Value){.kind = TEXT, .rope = printed(v)};\n"
     "}\n"},
    {"print",
     "static Value print(Value item) {\n"
     "    return output(as_text(item));\n"
     "}\n"},
    {"code",
     "static Value code(Value v) {\n"
     "    return (Value){.kind = CODE, .rope = printed(v)};\n"
     "}\n"},
    {"label",
     "static Value label(Value name) {\n"
     "    return code(join(name, string(\":\")));\n"
     "}\n"},
    {"term",
     "static Value term(const char *name, int count, ...) {\n"
     "    va_list values;\n"
     "    va_start(values, count);\n"
     "    Value inside = join_all(\", \", count, values);\n"
     "    va_end(values);\n"
     "    return join(join(string(name), string(\"(\")), join(inside, string(\")\")));\n"
     "}\n"},
    {"node",
     "// A syntax tree is kept as its printed form: the operator and the children, in brackets.\n"
     "static Value node(Value parts) {\n"
     "    return join(string(\"(\"), join(parts, string(\")\")));\n"
     "}\n"},
    {"leaf",
     "static Value leaf(Value kind, Value value) {\n"
     "    (void)kind;\n"
     "    return as_text(value);\n"
     "}\n"},
    {"new_temporary",
     "static Value new_temporary(void) {\n"
     "    static long long count;\n"
     "    return join(string(\"t\"), integer(++count));\n"
     "}\n"},
    {"new_label",
     "static Value new_label(void) {\n"
     "    static long long count;\n"
     "    return join(string(\"L\"), integer(++count));\n"
     "}\n"},
    {"new_cell",
     "static Value new_cell(void) {\n"
     "    static long long count;\n"
     "    return integer(++count);\n"
     "}\n"},
    {"Entry",
     "typedef struct Entry {\n"
     "    struct Entry *next;\n"
     "    const char *name;\n"
     "    Value type, cell;\n"
     "} Entry;\n"},
    {"entry_for",
     "// The symbol table: a hash table with chains.\n"
     "static Entry *entry_for(Value name) {\n"
     "    static Entry *buckets[65536];\n"
     "    char *key = flatten(name);\n"
     "    unsigned hash = 0;\n"
     "    for (const char *at = key; *at; at++)\n"
     "        hash = 31 * hash + (unsigned char)*at;\n"
     "    Entry **link = &buckets[hash % 65536];\n"
     "    while (*link && strcmp((*link)->name, key) != 0)\n"
     "        link = &(*link)->next;\n"
     "    if (*link)\n"
     "        free(key);\n"
     "    else\n"
     "        *(*link = resize(NULL, sizeof **link)) = (Entry){NULL, key, nil(), nil()};\n"
     "    return *link;\n"
     "}\n"},
    {"address",
     "static Value address(Value name) {\n"
     "    Entry *entry = entry_for(name);\n"
     "    return entry->cell.kind == NIL ? (entry->cell = new_cell()) : entry->cell;\n"
     "}\n"},
    {"add_type",
     "static Value add_type(Value name, Value type) {\n"
     "    return entry_for(name)->type = type;\n"
     "}\n"},
    {"lookup",
     "static Value lookup(Value name) {\n"
     "    return entry_for(name)->type;\n"
     "}\n"},
    {"complain",
     "// The translation goes on, but the program will end with status 1.\n"
     "static Value complain(Value message) {\n"
     "    fflush(stdout);\n"
     "    fprintf(stderr, \"line %d: error: %s\\n\", line, printed(message)->length > 0 ? flatten(message) : \"semantic error\");\n"
     "    status = 1;\n"
     "    return string(\"error\");\n"
     "}\n"},
    {"show_attribute",
     "static void show_attribute(const char *name, Value v) {\n"
     "    printf(\"%s = \", name);\n"
     "    output(v);\n"
     "}\n"},
};
// clang-format on

const int VALUE_SNIPPET_COUNT = COUNT_OF(VALUE_SNIPPETS);
