#include "base/plain.h"

static const struct {
    Rune from, to;
} LOOK_ALIKES[] = {
    {U'′', '\''},
    {U'’', '\''},
    {U'‘', '\''},
    {U'ʹ', '\''},
    {U'ʼ', '\''},
    {U'´', '\''},
    {U'“', '"'},
    {U'”', '"'},
    {U'∣', '|'},
    {U'│', '|'},
    {U'¦', '|'},
    {U'ǀ', '|'},
    {U'丨', '|'},
    {U'⟨', '<'},
    {U'⟩', '>'},
    {0x3008, '<'},
    {0x3009, '>'},
    {0x2329, '<'},
    {0x232A, '>'},
    {U'−', '-'},
    {U'–', '-'},
    {U'—', '-'},
    {U'‐', '-'},
    {U'‑', '-'},
    {U'∗', '*'},
    {U'∶', ':'},
    {U'。', '.'},
    {U'【', '['},
    {U'】', ']'},
    {U'―', '-'},
    {U'─', '-'},
    {U'⟹', U'⇒'},
    {U'➜', U'→'},
    {U'⇾', U'→'},
    {U'↦', U'→'},
    {U'⟶', U'→'},
    {U'➔', U'→'},
    {U'➝', U'→'},
    {U'⭢', U'→'},
    {U'🡪', U'→'},
    {U'￫', U'→'},
    {U'ϵ', U'ε'},
    {U'ɛ', U'ε'},
    {U'𝜀', U'ε'},
    {U'𝜖', U'ε'},
    {U'𝜆', U'λ'},
    {U'ℎ', 'h'},
    // The Symbol and Wingdings fonts, as they come out of a slide.
    {0xF0AE, U'→'},
    {0xF0E0, U'→'},
    {0xF065, U'ε'},
    {0xF06C, U'λ'},
    {0xF07C, '|'},
    {0xF0BD, '|'},
    {0xF0A2, '\''},
};

static bool is_invisible(Rune rune) {
    return rune == 0xAD || rune == 0xFEFF || rune == 0xFE0F || (rune >= 0x200B && rune <= 0x200F) ||
           (rune >= 0x202A && rune <= 0x202E) || (rune >= 0x2060 && rune <= 0x2069);
}

Rune rune_plain(Rune rune) {
    enum { FULL_WIDTH = 0xFF01, MATH_LETTERS = 0x1D400, MATH_ALPHABETS = 13, LETTERS = 26 };
    if (rune < 0x80)
        return rune;
    if (is_invisible(rune))
        return NONE;
    if (rune_is_blank(rune))
        return ' ';
    if (rune >= FULL_WIDTH && rune <= FULL_WIDTH + '~' - '!')
        return rune - FULL_WIDTH + '!';
    if (rune >= MATH_LETTERS && rune < MATH_LETTERS + MATH_ALPHABETS * 2 * LETTERS) {
        int letter = (rune - MATH_LETTERS) % (2 * LETTERS);
        return letter < LETTERS ? 'A' + letter : 'a' + letter - LETTERS;
    }
    for (int i = 0; i < COUNT_OF(LOOK_ALIKES); i++)
        if (LOOK_ALIKES[i].from == rune)
            return LOOK_ALIKES[i].to;
    return rune;
}

Rune rune_twin(Rune rune) {
    static const uint_least32_t FOREIGN[] = U"АВСЕНКМОРТХасеорхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    static const char LATIN[] = "ABCEHKMOPTXaceopxyABEZHIKMNOPTYX";
    for (int i = 0; rune < 0x460 && FOREIGN[i]; i++)
        if ((Rune)FOREIGN[i] == rune || LATIN[i] == rune)
            return rune < 0x80 ? (Rune)FOREIGN[i] : LATIN[i];
    return 0;
}

Rune rune_second_reading(Rune rune) {
    Rune plain = rune_plain(rune);
    return plain != rune && plain != NONE ? plain : rune_twin(rune) ? rune_twin(rune) : rune;
}
