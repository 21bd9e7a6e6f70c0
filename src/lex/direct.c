#include "lex/direct.h"

#include "base/index.h"
#include "base/progress.h"

// The sets may hold this many members in all for each state that is allowed.
enum { MEMBERS_PER_STATE = 64 };

typedef struct {
    Arena *arena;
    Direct *direct;
    int64_t room;
} Builder;

// Of two sorted sets.
static IntVec united(Builder *it, IntVec a, IntVec b) {
    if (a.count == 0 || b.count == 0 || (it->room -= a.count + b.count) < 0)
        return a.count == 0 ? b : a;
    IntVec both = {NEW_ARRAY(it->arena, int32_t, a.count + b.count), 0, a.count + b.count};
    for (int i = 0, k = 0; i < a.count || k < b.count;) {
        int32_t least = k == b.count || (i < a.count && a.at[i] <= b.at[k]) ? a.at[i] : b.at[k];
        both.at[both.count++] = least;
        i += i < a.count && a.at[i] == least;
        k += k < b.count && b.at[k] == least;
    }
    return both;
}

static int32_t add_node(const Builder *it, SyntaxPart node) {
    VEC_PUSH(it->arena, &it->direct->nodes, node);
    return it->direct->nodes.count - 1;
}

static int32_t add_leaf(const Builder *it, const Charset *set, int32_t accepts) {
    IntVec itself = {0};
    VEC_PUSH(it->arena, &itself, it->direct->positions.count);
    VEC_PUSH(it->arena, &it->direct->positions, (PatternPosition){.set = set, .accepts = accepts});
    return add_node(it, (SyntaxPart){PATTERN_SET, NONE, NONE, itself.at[0], false, itself, itself});
}

static void let_follow(Builder *it, IntVec lasts, IntVec firsts) {
    for (int i = 0; i < lasts.count; i++)
        it->direct->positions.at[lasts.at[i]].followpos =
            united(it, it->direct->positions.at[lasts.at[i]].followpos, firsts);
}

static int32_t join(Builder *it, PatternKind kind, int32_t left, int32_t right) {
    if (left == NONE)
        return right;
    SyntaxPart a = it->direct->nodes.at[left], b = it->direct->nodes.at[right];
    bool choice = kind == PATTERN_CHOICE;
    if (!choice)
        let_follow(it, a.lastpos, b.firstpos);
    return add_node(it,
                    (SyntaxPart){kind, left, right, NONE, choice ? a.nullable || b.nullable : a.nullable && b.nullable,
                                 choice || a.nullable ? united(it, a.firstpos, b.firstpos) : a.firstpos,
                                 choice || b.nullable ? united(it, a.lastpos, b.lastpos) : b.lastpos});
}

static int32_t add_pattern(Builder *it, const Pattern *pattern) {
    int32_t whole = NONE;
    if (pattern->kind == PATTERN_SET)
        return add_leaf(it, &pattern->set, NONE);
    for (int i = 0; i < pattern->parts.count; i++)
        whole = join(it, pattern->kind, whole, add_pattern(it, pattern->parts.at[i]));
    if (whole == NONE)
        return add_node(
            it, (SyntaxPart){.kind = PATTERN_EMPTY, .left = NONE, .right = NONE, .position = NONE, .nullable = true});
    if (pattern->kind == PATTERN_SEQUENCE || pattern->kind == PATTERN_CHOICE)
        return whole;
    SyntaxPart inner = it->direct->nodes.at[whole];
    if (pattern->kind != PATTERN_OPTION)
        let_follow(it, inner.lastpos, inner.firstpos);
    return add_node(it, (SyntaxPart){pattern->kind, whole, NONE, NONE, inner.nullable || pattern->kind != PATTERN_PLUS,
                                     inner.firstpos, inner.lastpos});
}

static StateId state_for(const Builder *it, Dfa *dfa, Index *known, IntVec positions) {
    StateId state = index_add(it->arena, known, positions.at, sizeof(int32_t) * positions.count);
    if (state < dfa->state_count)
        return state;
    int32_t accepts = NONE;
    for (int i = 0; i < positions.count && accepts == NONE; i++)
        accepts = it->direct->positions.at[positions.at[i]].accepts;
    dfa->state_count++;
    VEC_PUSH(it->arena, &dfa->members, positions);
    VEC_PUSH(it->arena, &dfa->accepts, accepts);
    return state;
}

// On a character, a state goes to the union of followpos(p) over its positions p that match the character.
static const Dfa *find_states(Builder *it, const Alphabet *alphabet, int most_states) {
    Dfa *dfa = NEW(it->arena, Dfa);
    Index known = {0};
    dfa->alphabet = alphabet;
    state_for(it, dfa, &known, VEC_LAST(&it->direct->nodes).firstpos);
    for (StateId state = 0; state < dfa->state_count && state <= most_states && it->room >= 0;
         state++, it->room -= alphabet->classes.count / 4) {
        progress_count(it->arena, "Building the DFA from followpos", state, "states");
        for (ClassId class = 0; class < alphabet->classes.count; ++class) {
            IntVec next = {0};
            for (int i = 0; i < dfa->members.at[state].count; i++) {
                const PatternPosition *position = &it->direct->positions.at[dfa->members.at[state].at[i]];
                if (position->set && charset_has(position->set, alphabet->classes.at[class].at[0].first))
                    next = united(it, next, position->followpos);
            }
            StateId target = next.count > 0 ? state_for(it, dfa, &known, next) : NONE;
            VEC_PUSH(it->arena, &dfa->next, target);
        }
    }
    return dfa->state_count <= most_states && it->room >= 0 ? dfa : NULL;
}

const Direct *direct_build(Arena *arena, const Lexicon *lexicon, int most_states) {
    Builder it = {arena, NEW(arena, Direct), (int64_t)most_states * MEMBERS_PER_STATE};
    int32_t root = NONE;
    VEC_PUSH(arena, &it.direct->positions, (PatternPosition){.accepts = NONE});
    for (int32_t i = 0; i < lexicon->rules.count; i++) {
        TokenPattern pattern = lexicon->rules.at[i].pattern;
        int32_t whole = add_pattern(&it, pattern.head);
        whole = pattern.trailing ? join(&it, PATTERN_SEQUENCE, whole, add_pattern(&it, pattern.trailing)) : whole;
        root = join(&it, PATTERN_CHOICE, root, join(&it, PATTERN_SEQUENCE, whole, add_leaf(&it, NULL, i)));
    }
    if (root == NONE)
        add_pattern(&it, pattern_new(arena, PATTERN_EMPTY));
    it.direct->dfa = find_states(&it, lexicon->dfa->alphabet, most_states);
    return it.direct->dfa ? it.direct : NULL;
}
