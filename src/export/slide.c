#include "export/slide.h"

#include "scene/why.h"

#include <math.h>

enum { WIDTH = 960, HEIGHT = 540, MARGIN = 24, COLUMNS = 106, ROWS = 23, MOST_DRAWN_NODES = 400 };
enum { TITLE_Y = 27, TITLE_POINTS = 18, PANE_TITLE_POINTS = 12, REASON_TOP = 474, REASON_POINTS = 17 };

// A figure that would have to shrink further is drawn in characters, which follow the node at work.
#define SMALLEST_SCALE 0.45
#define SMALLEST_SCALE_WITH_ARROWS 0.62
#define AMPLE_SCALE 1.1
#define LARGEST_SCALE 1.5

static const Spot CELL = {8.75, 18.5}, ORIGIN = {16, 48};

static SeatVec draw_board(const Slides *slides, const Scene *scene, const Canvas *canvas) {
    return board_draw(canvas, canvas->window, scene, &(BoardState){.view = &slides->view});
}

static Canvas *new_canvas(const Scene *scene) {
    return canvas_new(scene->ink, (Rect){0, 0, COLUMNS, ROWS});
}

static Rect inside_of(Rect frame) {
    return (Rect){frame.x + 1, frame.y + 1, frame.width - 2, frame.height - 2};
}

static double scale_in(const Plan *plan, Rect frame) {
    Spot size = plan_size(plan);
    return fmin(LARGEST_SCALE, fmin((frame.width - 3) * CELL.x / size.x, ((frame.height - 2) * CELL.y - 6) / size.y));
}

static Part part_in(const Slides *slides, const Scene *scene, PaneId pane) {
    Part part = board_part(scene, pane);
    if (part.kind == PART_TREE)
        part.tree.with_arrows |= slides->with_arrows;
    return request_with_attributes(slides->request, scene->ink, part);
}

// A slide is short of height, so a tall tree has its levels set closer for as long as that lets it be larger.
static bool plan_figure(const Slides *slides, Plan *plan, Arena *arena, const Part *part, Rect frame) {
    if (part_node_count(part) > MOST_DRAWN_NODES || !figure_plan(plan, arena, slides->ruler, part))
        return false;
    for (int tenths = 9; tenths >= 5 && part->kind == PART_TREE && scale_in(plan, frame) < AMPLE_SCALE; tenths--) {
        Plan closer = {.kind = PART_TREE};
        tree_figure_plan(&closer, arena, slides->ruler, plan->tree.tree, tenths / 10.0);
        if (scale_in(&closer, frame) > scale_in(plan, frame))
            *plan = closer;
    }
    return true;
}

// Says whether the tree, if there is one, has the room that it needs.
static bool plan_panes(Slides *slides, const Scene *last) {
    SeatVec seats = draw_board(slides, last, new_canvas(last));
    bool roomy = true;
    memset(slides->plans, 0, sizeof slides->plans);
    for (int i = 0; i < seats.count; i++) {
        Part part = part_in(slides, last, seats.at[i].pane);
        if (part.kind == PART_TABLE || (part.kind == PART_GRAPH && part.graph.kind == GRAPH_FLOW))
            continue;
        Plan *plan = NEW(last->ink.arena, Plan);
        bool fits =
            plan_figure(slides, plan, last->ink.arena, &part, seats.at[i].frame) &&
            scale_in(plan, seats.at[i].frame) >= (slides->with_arrows ? SMALLEST_SCALE_WITH_ARROWS : SMALLEST_SCALE);
        slides->plans[seats.at[i].pane] = fits ? plan : NULL;
        roomy &= fits;
    }
    return roomy;
}

bool slides_plan(Slides *slides, const Scene *last, const Export *request, Ruler *ruler) {
    *slides = (Slides){request, ruler, .view = *board_main_view(last)};
    if (slides->view.right[0] == PANE_TREE && slides->view.right[1] == PANE_DEPENDENCIES) {
        slides->view.right[1] = PANE_NONE;
        slides->with_arrows = board_pane_applies(last, PANE_DEPENDENCIES);
    }
    if (!plan_panes(slides, last) && slides->with_arrows) {
        slides->with_arrows = false;
        plan_panes(slides, last);
    }
    return !ruler->failed;
}

static Label label_within(const Drawing *drawing, Line line, double points, double width) {
    Ink ink = {drawing->arena, false};
    Label label = label_of_line(ink.arena, line);
    for (int columns = min_int(line_width(line), 2 * COLUMNS);
         columns > 1 && ruler_width(drawing->ruler, label, points) > width;)
        label = label_of_line(ink.arena, line_shortened(ink, line, --columns, false));
    return label;
}

static void draw_title(Drawing *drawing, const Scene *scene) {
    Label count = {0};
    label_add(drawing->arena, &count, FACE_UPRIGHT, PAINT_FAINT,
              string_format(drawing->arena, "move %d/%d", scene->cursor, scene_last_move(scene)));
    drawing_text(drawing, (Spot){WIDTH - MARGIN, TITLE_Y}, ALIGN_RIGHT, count, TITLE_POINTS - 4);
    drawing_text(drawing, (Spot){MARGIN, TITLE_Y}, ALIGN_LEFT,
                 label_within(drawing, scene_title(scene), TITLE_POINTS, WIDTH * 0.8), TITLE_POINTS);
}

static LabelVec wrapped_to_width(const Drawing *drawing, Line line, double points, double width) {
    Ink ink = {drawing->arena, false};
    LabelVec labels = {0};
    for (int columns = (int)(width / points / 0.5);
         labels.count == 0 || (columns > 8 && ruler_widest(drawing->ruler, labels, points) > width); columns -= 4) {
        LineVec lines = line_wrap(ink, line, columns, 0);
        labels.count = 0;
        for (int i = 0; i < lines.count; i++)
            VEC_PUSH(ink.arena, &labels, label_of_line(ink.arena, lines.at[i]));
    }
    return labels;
}

// A long reason is set smaller.
static void draw_reason(Drawing *drawing, const Scene *scene) {
    enum { LONGEST = 480, SMALLEST_POINTS = 10 };
    Line reason = line_shortened(scene->ink, scene_reason(scene), LONGEST, false);
    double points = REASON_POINTS, room = HEIGHT - REASON_TOP;
    LabelVec labels = wrapped_to_width(drawing, reason, points, WIDTH - 2 * MARGIN);
    while (points > SMALLEST_POINTS && labels.count * 1.25 * points > room - 6)
        labels = wrapped_to_width(drawing, reason, --points, WIDTH - 2 * MARGIN);
    drawing_box(drawing, (Spot){0, REASON_TOP}, (Spot){WIDTH, room}, PAINT_CLOSURE);
    for (int i = 0; i < labels.count; i++)
        drawing_text(drawing, (Spot){MARGIN, REASON_TOP + room / 2 + (i - (labels.count - 1) / 2.0) * 1.25 * points},
                     ALIGN_LEFT, labels.at[i], points);
}

static void draw_pane(Drawing *drawing, const Slides *slides, const Scene *scene, const Canvas *canvas, Seat seat) {
    Part part = part_in(slides, scene, seat.pane);
    Rect inside = inside_of(seat.frame);
    Spot corner = {ORIGIN.x + inside.x * CELL.x, ORIGIN.y + inside.y * CELL.y},
         room = {inside.width * CELL.x, inside.height * CELL.y};
    Spot heading = {corner.x, corner.y - CELL.y / 2};
    Label title = label_within(drawing, line_of(scene->ink, ROLE_STATE, part.title), PANE_TITLE_POINTS, room.x - 20);
    drawing_text(drawing, heading, ALIGN_LEFT, title, PANE_TITLE_POINTS);
    drawing_rule(drawing, (Spot){heading.x + ruler_width(drawing->ruler, title, PANE_TITLE_POINTS) + 6, heading.y},
                 (Spot){corner.x + room.x - 4, heading.y}, (Pen){PAINT_OUTLINE, 0.7, DASH_SOLID});
    const Plan *plan = slides->plans[seat.pane];
    if (!plan) {
        drawing_cells(drawing, canvas, inside, ORIGIN, CELL);
        return;
    }
    Drawing figure = figure_draw(drawing->arena, drawing->ruler, plan, &part);
    double scale = scale_in(plan, seat.frame);
    drawing_paste(
        drawing, &figure,
        (Spot){corner.x + (room.x - figure.size.x * scale) / 2, corner.y + (room.y - figure.size.y * scale) / 2},
        scale);
    LabelVec caption = part.caption ? wrapped_to_width(drawing, line_of(scene->ink, ROLE_DIM, part.caption),
                                                       REASON_POINTS, room.x * 0.8)
                                    : (LabelVec){0};
    for (int i = 0; i < caption.count; i++)
        drawing_text(drawing, (Spot){corner.x + room.x / 2, corner.y + room.y * 0.45 + i * 1.4 * REASON_POINTS},
                     ALIGN_CENTRE, caption.at[i], REASON_POINTS);
}

Drawing slide_draw(const Slides *slides, const Scene *scene) {
    Drawing drawing = {scene->ink.arena, slides->ruler, .size = {WIDTH, HEIGHT}};
    const Canvas *canvas = new_canvas(scene);
    SeatVec seats = draw_board(slides, scene, canvas);
    draw_title(&drawing, scene);
    for (int i = 0; i < seats.count; i++)
        draw_pane(&drawing, slides, scene, canvas, seats.at[i]);
    draw_reason(&drawing, scene);
    return drawing;
}
