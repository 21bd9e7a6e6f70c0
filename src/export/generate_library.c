// The text of the functions that give a generated translator what attr/c_library.c gives the rules.
#include "export/generate_parts.h"

// clang-format off
const Snippet LIBRARY_SNIPPETS[] = {
    {"to_real",
     "static Value to_real(Value v) {\n"
     "    return is_number(v) ? real(as_real(v)) : v;\n"
     "}\n"},
    {"real_function",
     "static Value real_function(double (*function)(double), Value v) {\n"
     "    are_integers(\"this function\", v, v);\n"
     "    return real(function(as_real(v)));\n"
     "}\n"},
    {"bits",
     "static long long bits(Value v) {\n"
     "    if (v.kind != INTEGER)\n"
     "        fail(\"an integer is needed, but %s is not one\", flatten(v));\n"
     "    return v.integer;\n"
     "}\n"},
    {"c_and",
     "static Value c_and(Value a, Value b) {\n"
     "    return integer(bits(a) & bits(b));\n"
     "}\n"},
    {"c_or",
     "static Value c_or(Value a, Value b) {\n"
     "    return integer(bits(a) | bits(b));\n"
     "}\n"},
    {"c_xor",
     "static Value c_xor(Value a, Value b) {\n"
     "    return integer(bits(a) ^ bits(b));\n"
     "}\n"},
    {"shift_count",
     "static int shift_count(Value v) {\n"
     "    if (bits(v) < 0 || bits(v) > 62)\n"
     "        fail(\"a shift must be by 0 to 62 bits\");\n"
     "    return (int)v.integer;\n"
     "}\n"},
    {"c_shl",
     "static Value c_shl(Value a, Value b) {\n"
     "    return multiply(integer(bits(a)), integer(1LL << shift_count(b)));\n"
     "}\n"},
    {"c_shr",
     "static Value c_shr(Value a, Value b) {\n"
     "    return integer(bits(a) >> shift_count(b));\n"
     "}\n"},
    {"conversion_letter",
     "// Fails unless the format is one conversion of printf, with a width and a precision under 1000.\n"
     "static char conversion_letter(const char *format) {\n"
     "    const char *width = format + (*format == '%');\n"
     "    width += strspn(width, \"-+ #0\");\n"
     "    const char *dot = width + strspn(width, \"0123456789\");\n"
     "    const char *letter = *dot == '.' ? dot + 1 + strspn(dot + 1, \"0123456789\") : dot;\n"
     "    if (*format != '%' || dot - width > 3 || letter - dot > 4 || !*letter || !strchr(\"diuxXocsfFeEgG\", *letter) ||\n"
     "        letter[1])\n"
     "        fail(\"c_format needs one conversion of printf, such as '%%5.2f'\");\n"
     "    return *letter;\n"
     "}\n"},
    {"c_format",
     "static Value c_format(Value conversion, Value v) {\n"
     "    char *given = flatten(conversion), letter = conversion_letter(given);\n"
     "    size_t flags = strlen(given) - 1, room = printed(v)->length + 1400;\n"
     "    char *format = resize(given, flags + 4), *out = resize(NULL, room);\n"
     "    if (letter == 's' || letter == 'c') {\n"
     "        int character = letter == 'c' && v.kind == INTEGER && v.integer > 0 && v.integer < 0x80;\n"
     "        format[flags] = 's';\n"
     "        int length = snprintf(out, room, format, character ? (char[]){(char)v.integer, 0} : flatten(v));\n"
     "        // A precision counts bytes, and may have cut a character.\n"
     "        for (int at = 0, size; at < length; at += size) {\n"
     "            int first = (unsigned char)out[at];\n"
     "            size = 1 + (first >= 0xC0) + (first >= 0xE0) + (first >= 0xF0);\n"
     "            for (int i = 1; i < size && at < length; i++)\n"
     "                length = (out[at + i] & 0xC0) == 0x80 ? length : at;\n"
     "        }\n"
     "        out[length] = '\\0';\n"
     "    } else if (strchr(\"fFeEgG\", letter)) {\n"
     "        are_integers(format, v, v);\n"
     "        snprintf(out, room, format, as_real(v));\n"
     "    } else if (bits(v) < 0 && v.integer >= INT32_MIN) {\n"
     "        snprintf(out, room, format, (int)v.integer);\n"
     "    } else {\n"
     "        memcpy(format + flags, (char[]){'l', 'l', letter, 0}, 4);\n"
     "        snprintf(out, room, format, v.integer);\n"
     "    }\n"
     "    free(format);\n"
     "    Value result = string(copy_of(out, strlen(out)));\n"
     "    free(out);\n"
     "    return result;\n"
     "}\n"},
};
// clang-format on

const int LIBRARY_SNIPPET_COUNT = COUNT_OF(LIBRARY_SNIPPETS);
