// Each character scores for each byte that it had in the file, so that one Chinese character weighs as two letters.
#include "base/plausible.h"

#include "base/plain.h"
#include "base/text.h"

// The characters that a course on compilers uses most.
static const char COMMON_CHINESE[] =
    "的一是不了在有和个为上中大到以要时用们生出就分对成可主发动同能下过子说产种面而方后多定行学法所得经十三之进等部度"
    "表达式项因标识符语句程序变量常数字母文终结非开始号空串声明类型整实浮点条件循环赋值运算加减乘除关系布尔逻辑函调参列"
    "返回输入读写复合块体义名左右括逗则如果否当第题例试构造析消递归推导树规属性综继承翻译编原理词集求给判断该二元组头尾"
    "首单位操作谓宾形容副代介冠短我你他她吃爱猫狗人无正负小与或比较界保留键注释地址指针记录域针基本简选择支其它注意练"
    "习";

static bool among(Rune rune, const char *characters) {
    char bytes[RUNE_BYTES + 1];
    rune_encode(rune, bytes);
    return strstr(characters, bytes) != NULL;
}

static bool is_cyrillic(Rune rune) {
    return rune >= 0x400 && rune < 0x500;
}

static bool is_ascii_letter(Rune rune) {
    return rune < 0x80 && rune_is_letter(rune);
}

static int chinese_score(Rune before, Rune rune, Rune after) {
    if (among(rune, COMMON_CHINESE))
        return 12;
    return is_ascii_letter(before) && is_ascii_letter(after) ? -4 : 4;
}

static Rune russian_lower(Rune rune) {
    return rune >= 0x410 && rune < 0x430 ? rune + 0x20 : rune;
}

static bool is_common_pair(Rune before, Rune rune) {
    static const char PAIRS[] = "ст но то на ен ов ни ра во ко ро ре по пр ер ос ал го ли не от ол ом ор ан ка ет ел "
                                "ть ат ла ит ва та де ле ес "
                                "од ин ри те ны ог ло ск ак ем ие ме ти ед ас ис ав ви ар тр чи сл вы аж же оп пе сп "
                                "ми зн ач че ци иф бу кв ус "
                                "ий ия ый ое ая ик ок ма мо он нт ам фу ун ип це аз ло об ед да до за из со си ол ож";
    char pair[2 * RUNE_BYTES + 1];
    rune_encode(russian_lower(rune), pair + rune_encode(russian_lower(before), pair));
    return is_cyrillic(before) && strstr(PAIRS, pair);
}

// The other Russian code page swaps the cases and shuffles the letters, so frequent letters and pairs tell them apart.
static int cyrillic_score(Rune before, Rune rune, Rune after) {
    bool russian = (rune >= 0x410 && rune <= 0x44F) || rune == 0x451;
    bool lower = rune_is_lower(rune);
    if (!lower && is_cyrillic(before) && rune_is_lower(before))
        return -8;
    if (!is_cyrillic(before) && among(rune, "ъыьЪЫЬ"))
        return -8;
    if ((is_ascii_letter(before) && rune_is_lower(before)) || (is_ascii_letter(after) && rune_is_lower(after)))
        return -2;
    if (!russian)
        return among(rune, "іїєґўІЇЄЁ") ? 1 : -3;
    bool frequent = among(russian_lower(rune), "оеаинтсрвлкмпд");
    return (frequent ? 2 : 0) + (lower ? 1 : 0) + (is_common_pair(before, rune) ? 4 : 0);
}

// Accents are scattered among plain letters.
static int latin_score(Rune before, Rune rune, Rune after) {
    if (is_ascii_letter(before) || is_ascii_letter(after))
        return among(rune, "áéíóúñüöäßàèêçãõâôîùìòåøæÉÁÓÄÖÜ") ? 6 : 1;
    return rune_is_letter(before) || rune_is_letter(after) ? -2 : 0;
}

static int score(Rune before, Rune rune, Rune after) {
    if (among(rune, "→←↑↓ε∣｜λ′，。：；（）＜＞、∈≤≥≠⊥①②③④⑤\u3000"))
        return 14;
    if (among(rune, "‘’“”–—…«»×÷·¬№\u00A0"))
        return among(rune, "’\u00A0") ? 6 : 2;
    if (rune >= 0x4E00 && rune < 0xA000)
        return chinese_score(before, rune, after);
    if (is_cyrillic(rune))
        return cyrillic_score(before, rune, after);
    if (rune >= 0xC0 && rune < 0x180)
        return latin_score(before, rune, after);
    return (rune >= 0x391 && rune <= 0x3C9) || (rune > 0xFF00 && rune_plain(rune) < 0x80) ? 6 : -6;
}

int64_t text_plausibility(const char *text) {
    enum { ENOUGH_BYTES = 1 << 18 };
    int64_t total = 0;
    Rune before = ' ', rune;
    for (int weighed = 0; *text && weighed < ENOUGH_BYTES; before = rune) {
        text += rune_decode(text, &rune);
        if (rune < 0x80)
            continue;
        total += score(before, rune, rune_at(text));
        weighed += rune >= 0x3000 ? 2 : 1;
    }
    return total;
}
