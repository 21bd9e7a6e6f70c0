// The annotated parse tree. It is laid out once as it will be when all the moves so far are shown, so nodes never jump.
#include "base/plain.h"
#include "grammar/show.h"
#include "scene/memory.h"
#include "scene/panes.h"
#include "scene/words.h"

// A key's id is a node. Its detail is one of these, or else a statement of the node's that hangs under it as a leaf.
enum { THE_NODE = -1, ITS_EPSILON = -2 };

enum { VALUE_COLUMNS = 200, RULE_COLUMNS = 28, FOLDED_ANCESTORS = 3, FOLDED_ROOTS = 12 };

typedef struct {
    const Scene *scene;
    const Tree *tree;
    Arena *arena;   // of the shape
    bool is_scheme; // statements that only act are shown as leaves, where they stand in the body
    bool folding;
    IntVec open; // when folding, the nodes whose children are shown
} Picture;

static bool only_acts(const Production *production, const Statement *statement) {
    Place target = statement->targets.at[0];
    return statement->code->kind != EXPR_ACTION && target.kind == PLACE_LOCAL &&
           production->locals.at[target.index].kind == LOCAL_EFFECT;
}

// A definition computes attributes, and acts only at the ends of bodies. Anything else is drawn as a scheme.
static bool is_scheme(const Grammar *grammar) {
    bool has_attributes = false;
    for (ProductionId p = 1; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        has_attributes |= grammar_symbol(grammar, production->head)->attributes.count > 0;
        for (int i = 0; i < production->statements.count; i++)
            if (only_acts(production, &production->statements.at[i]) &&
                production->statements.at[i].written < production_width(production))
                return true;
    }
    return !has_attributes;
}

static bool hangs_as_leaf(const Picture *it, NodeId node, int statement) {
    const Production *production = tree_production(it->tree, node);
    return it->is_scheme && tree_symbol(it->tree, node)->kind == SYMBOL_NONTERMINAL &&
           only_acts(production, &production->statements.at[statement]);
}

static bool has_children(const Picture *it, NodeId node) {
    return tree_symbol(it->tree, node)->kind == SYMBOL_NONTERMINAL && tree_production(it->tree, node);
}

static bool is_folded(const Picture *it, NodeId node) {
    return it->folding && ints_find(&it->open, node) == NONE;
}

static void list_children(const void *context, TreeKey parent, TreeKeyVec *children) {
    const Picture *it = context;
    if (parent.detail != THE_NODE || !has_children(it, parent.id) || is_folded(it, parent.id))
        return;
    const Production *production = tree_production(it->tree, parent.id);
    if (production_width(production) == 0)
        VEC_PUSH(it->arena, children, (TreeKey){parent.id, ITS_EPSILON});
    for (int position = 0, next = 0; position <= production_width(production); position++) {
        if (position > 0)
            VEC_PUSH(it->arena, children, (TreeKey){tree_occurrence(it->tree, parent.id, position), THE_NODE});
        for (; next < production->statements.count && production->statements.at[next].position == position; next++)
            if (hangs_as_leaf(it, parent.id, next))
                VEC_PUSH(it->arena, children, (TreeKey){parent.id, next});
    }
}

static bool exists(const TreePart *part, int32_t index) {
    const Picture *it = part->context;
    TreeKey key = part->shape->nodes.at[index].key;
    const Node *node = tree_node(it->tree, key.id);
    return (key.detail == THE_NODE ? node->born : node->done) <= scene_now(it->scene);
}

static const char *value_in_lines(const Scene *scene, Ink ink, SlotId id, MoveId now) {
    const Slot *slot = slots_at(scene->run->evaluator->slots, id);
    bool code = slot->made <= now && slot->value.kind == VALUE_CODE && slot->value.rope->length > 0;
    return code ? rope_preview(ink.arena, slot->value.rope) : slot_value(scene, ink, id, now, VALUE_COLUMNS);
}

static Box box_of(const Picture *it, Ink ink, SlotId slot, bool with_arrows) {
    const Scene *scene = it->scene;
    const Slots *slots = scene->run->evaluator->slots;
    const Attribute *attribute = slot_attribute(slots, slot);
    MoveId now = scene_now(scene);
    Step origin = slot_origin(slots, slot);
    Box box = {.id = slot,
               .name = slot_short_name(slots, slot),
               .value = value_in_lines(scene, ink, slot, now),
               .last_value = value_in_lines(scene, ink, slot, NEVER - 1),
               .shown = slot_appears(slots, slot) <= now,
               .known = slots_at(slots, slot)->made <= now,
               .inherited = attribute && attribute->kind == ATTRIBUTE_INHERITED,
               .from_scanner = attribute && attribute_is_lexical(attribute),
               .made = slots_at(slots, slot)->made,
               .style = slot_style(scene, ink, slot, now)};
    if (with_arrows && origin.node != NONE && tree_node(it->tree, origin.node)->done <= now)
        box.operands = slot_operands(ink.arena, slots, slot);
    return box;
}

// A leaf that acts stands for its own dummy attribute, which needs a box only where arrows must end at one.
static void add_act(const Picture *it, Ink ink, SlotId slot, bool with_arrows, TreeItem *item) {
    Box box = box_of(it, ink, slot, with_arrows);
    item->style = box.style;
    box.name = "runs";
    if (with_arrows)
        VEC_PUSH(ink.arena, &item->boxes, box);
}

static void add_boxes(const Picture *it, Ink ink, NodeId node, bool with_arrows, TreeItem *item) {
    const Slots *slots = it->scene->run->evaluator->slots;
    IntVec beside = slots_beside(ink.arena, slots, node);
    for (int i = 0; i < beside.count; i++) {
        SlotId slot = beside.at[i];
        if (slots_at(slots, slot)->node != node)
            add_act(it, ink, slot, with_arrows, item);
        else if (!slot_local(slots, slot) || !hangs_as_leaf(it, node, slot_origin(slots, slot).statement))
            VEC_PUSH(ink.arena, &item->boxes, box_of(it, ink, slot, with_arrows));
    }
}

// Whether the text is the name, or only looks like it.
static bool spells(const char *text, const char *name) {
    for (Rune typed, meant; *text && *name;) {
        text += rune_decode(text, &typed);
        name += rune_decode(name, &meant);
        if (typed != meant && rune_second_reading(typed) != meant)
            return false;
    }
    return *text == *name;
}

static void describe_token(const Picture *it, Ink ink, const Node *node, TreeItem *item) {
    const Token *token = &it->scene->run->scanner->tokens.at[node->token];
    const char *text = it->scene->run->input->text + token->text;
    Rope lexeme = {.bytes = text, .opening = &lexeme, .length = token->end - token->text};
    const char *preview = rope_preview(ink.arena, &lexeme);
    item->lexeme = spells(preview, grammar_symbol(it->tree->grammar, node->symbol)->name) ? NULL : preview;
    item->lexeme_shown = node->done <= scene_now(it->scene);
}

static void describe_node(const Picture *it, Ink ink, NodeId id, bool with_arrows, TreeItem *item) {
    const Scene *scene = it->scene;
    const Node *node = tree_node(it->tree, id);
    const Symbol *symbol = tree_symbol(it->tree, id);
    bool active = scene->spot.node == id && move_phase(scene->spot.kind) == PHASE_PARSE;
    int suffix =
        node->parent == NONE ? NONE : tree_production(it->tree, node->parent)->occurrences.at[node->occurrence].suffix;
    item->symbol = symbol->label;
    item->kind = symbol_role(scene->grammar, node->symbol);
    item->style = STYLE(node->done > scene_now(scene) ? ROLE_DIM : item->kind, active ? MARK_LIT : MARK_NONE,
                        {TARGET_NODE, id, 0});
    item->style.role = active && scene->spot.kind == MOVE_ERROR ? ROLE_ERROR : item->style.role;
    item->dashed = symbol->kind == SYMBOL_ACTION;
    item->folded = has_children(it, id) && is_folded(it, id) && node->done <= scene_now(scene);
    item->suffix = suffix == NONE ? NULL : string_subscript(ink.arena, suffix);
    item->suffix_shown = node->parent == scene->spot.node && scene->spot.statement != NONE;
    if (symbol->kind == SYMBOL_TERMINAL && node->done != NEVER)
        describe_token(it, ink, node, item);
    add_boxes(it, ink, id, with_arrows, item);
}

static void describe(const TreePart *part, Ink ink, int32_t index, TreeItem *item) {
    const Picture *it = part->context;
    const Scene *scene = it->scene;
    TreeKey key = part->shape->nodes.at[index].key;
    NodeId parent = key.detail == THE_NODE ? tree_node(it->tree, key.id)->parent : key.id;
    if (key.detail == THE_NODE) {
        describe_node(it, ink, key.id, part->with_arrows, item);
    } else if (key.detail == ITS_EPSILON) {
        *item = (TreeItem){.symbol = "ε"};
    } else {
        const Statement *statement = step_statement(it->tree, (Step){key.id, key.detail});
        const char *rule = show_rule(ink.arena, scene->grammar, tree_production(it->tree, key.id), statement->code);
        *item = (TreeItem){.symbol = string_format(ink.arena, "{%s}", string_shortened(ink.arena, rule, RULE_COLUMNS)),
                           .kind = ROLE_ACTION,
                           .dashed = true};
        add_act(it, ink, slots_find(scene->run->evaluator->slots, key.id, statement->targets.at[0]), part->with_arrows,
                item);
    }
    item->edge = parent == scene->spot.node && scene->spot.production != NONE && scene->spot.statement == NONE
                     ? MARK_LIT
                     : MARK_NONE;
}

// The trees on a bottom-up parser's stack, from left to right.
static TreeKeyVec stacked_trees(const Picture *it, CellId top, int most) {
    const Timeline *timeline = it->scene->run->timeline;
    TreeKeyVec roots = {.count = min_int(timeline_cell(timeline, top)->height, most)};
    roots.at = NEW_ARRAY(it->arena, TreeKey, roots.count);
    for (int i = roots.count - 1; i >= 0; i--, top = timeline_cell(timeline, top)->below)
        roots.at[i] = (TreeKey){timeline_cell(timeline, top)->node, THE_NODE};
    return roots;
}

static TreeKeyVec one_root(const Picture *it, NodeId node) {
    TreeKeyVec roots = {0};
    VEC_PUSH(it->arena, &roots, (TreeKey){node, THE_NODE});
    return roots;
}

// The children of the hidden top, and whatever has no parent: a forest still on the stack, or what recovery dropped.
static TreeKeyVec all_roots(const Picture *it) {
    TreeKeyVec roots = {0};
    for (NodeId node = 0; node < it->tree->nodes.count; node++)
        if (node != it->tree->top &&
            (tree_node(it->tree, node)->parent == NONE || tree_node(it->tree, node)->parent == it->tree->top))
            VEC_PUSH(it->arena, &roots, (TreeKey){node, THE_NODE});
    return roots;
}

// The node at work, or else the last that was.
static NodeId active_node(const Scene *scene) {
    const Run *run = scene->run;
    if (scene->options.picked.kind == TARGET_NODE)
        return scene->options.picked.id;
    if (scene->spot.slot != NONE)
        return slot_host(run->evaluator->slots, scene->spot.slot);
    MoveId last = timeline_seek(run->timeline, scene_now(scene) + 1, -1, PHASE_PARSE);
    NodeId node = last == NONE ? NONE : timeline_move(run->timeline, last)->parse.node;
    return node == NONE && !method_is_bottom_up(run->method) ? run_root(run) : node;
}

static Picture *picture_of(const Scene *scene, Arena *arena) {
    Picture *picture = NEW(scene->ink.arena, Picture);
    *picture =
        (Picture){.scene = scene, .tree = scene->run->tree, .arena = arena, .is_scheme = is_scheme(scene->grammar)};
    return picture;
}

// A backtracking parser has no tree until it accepts, only one on trial.
static bool is_on_trial(const Scene *scene) {
    return scene->run->method == METHOD_BACKTRACK &&
           (!run_accepted(scene->run) || (scene->cursor != NONE && scene->spot.kind != MOVE_ACCEPT &&
                                          scene->spot.slot == NONE && scene->cursor < scene_last_move(scene)));
}

Part figure_tree(const Scene *scene, bool with_arrows) {
    if (is_on_trial(scene))
        return pane_attempt(scene);
    SceneMemory *memory = scene->memory;
    const Picture *it = picture_of(scene, memory->arena);
    if (!memory->shape) {
        TreeKeyVec roots = all_roots(it);
        memory->shape = tree_shape(memory->arena, &roots, list_children, it);
        memory->shape_node = ints_filled(memory->arena, it->tree->nodes.count, NONE);
        for (int32_t i = 0; i < memory->shape->nodes.count; i++)
            if (memory->shape->nodes.at[i].key.detail == THE_NODE)
                memory->shape_node[memory->shape->nodes.at[i].key.id] = i;
    }
    NodeId active = scene->cursor == NONE ? NONE : active_node(scene);
    return (Part){.kind = PART_TREE,
                  .title = "Tree",
                  .tree = {.shape = memory->shape,
                           .describe = describe,
                           .exists = exists,
                           .context = it,
                           .focus = active == NONE ? NONE : memory->shape_node[active],
                           .with_arrows = with_arrows}};
}

// Only the active node and the few above it are open, so the work at hand always fits.
static TreePart folded_tree(const Scene *scene) {
    Picture *it = picture_of(scene, scene->ink.arena);
    NodeId active = active_node(scene);
    it->folding = true;
    for (NodeId node = active;
         node != NONE && node != it->tree->top && tree_node(it->tree, node)->born <= scene_now(scene) &&
         it->open.count <= FOLDED_ANCESTORS;
         node = tree_node(it->tree, node)->parent)
        VEC_PUSH(it->arena, &it->open, node);
    bool growing = method_is_bottom_up(scene->run->method) &&
                   (it->tree->top == NONE || tree_node(it->tree, it->tree->top)->born > scene_now(scene));
    TreeKeyVec roots = growing              ? stacked_trees(it, scene_move(scene)->stack, FOLDED_ROOTS)
                       : it->open.count > 0 ? one_root(it, VEC_LAST(&it->open))
                                            : (TreeKeyVec){0};
    TreePart part = {.shape = tree_shape(it->arena, &roots, list_children, it),
                     .describe = describe,
                     .exists = exists,
                     .context = it,
                     .focus = NONE};
    for (int32_t i = 0; i < part.shape->nodes.count && part.focus == NONE; i++)
        part.focus = part.shape->nodes.at[i].key.id == active ? i : NONE;
    return part;
}

Part pane_tree(const Scene *scene) {
    if (is_on_trial(scene)) {
        Part trial = pane_attempt(scene);
        trial.caption = scene->cursor == 0 ? scene->grammar->declared.about : NULL;
        return trial;
    }
    if (scene->options.tree_mode == TREE_FOLDED)
        return (Part){.kind = PART_TREE, .title = "Tree, folded", .tree = folded_tree(scene)};
    Part part = figure_tree(scene, false);
    if (scene->options.tree_mode == TREE_OUTLINE)
        return (Part){.kind = PART_TABLE, .title = "Tree, in outline", .table = tree_outline(scene->ink, &part.tree)};
    if (!scene->memory->placing.x)
        scene->memory->placing = tree_part_place(scene->memory->arena, scene->ink.ascii, &part.tree);
    part.tree.placing = scene->memory->placing;
    part.caption = scene->cursor == 0 ? scene->grammar->declared.about : NULL;
    return part;
}
