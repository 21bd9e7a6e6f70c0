// Earley's parser, which works for any grammar. It fills the chart, and then hands the tree that it finds there to the
// predictive machine to be built. The `detail` of a move is the first chart entry that it added.
#include "parse/chart.h"
#include "parse/parser.h"

// An entry of the chart costs about as much as this many moves.
enum { MOVES_PER_ENTRY = 10, WORK_PER_MOVE = 2 };

static bool is_expected(Parser *parser, SymbolId terminal) {
    return chart_expects(parser->machine, terminal);
}

// One move for each run of new entries that have the same cause.
static void announce(Parser *parser, int first) {
    const Chart *chart = parser->machine;
    for (int i = first; i < chart->entries.count; i++) {
        ChartCause cause = chart->entries.at[i].cause;
        if (i == first || cause != chart->entries.at[i - 1].cause)
            parser_add_move(parser,
                            cause == CAME_BY_PREDICTION ? MOVE_PREDICT
                            : cause == CAME_BY_SCANNING ? MOVE_SCAN
                                                        : MOVE_COMPLETE,
                            NONE, NONE, i);
    }
}

static void take_next_token(Parser *parser) {
    Chart *chart = parser->machine;
    int first = chart->entries.count;
    SymbolId lookahead = parser_lookahead(parser);
    if (lookahead == NONE)
        return;
    if (!chart_expects(chart, lookahead)) {
        parser_fail(parser, NONE, NONE, first, is_expected);
    } else if (chart_scan(chart, lookahead)) {
        parser->timeline->consumed++;
        announce(parser, first);
    } else {
        Reading reading = chart_read(parser->arena, chart, false);
        parser->ambiguous = reading.ambiguous;
        predictive_replay(parser, reading.productions);
    }
}

static void step(Parser *parser) {
    Chart *chart = parser->machine;
    int first = chart->entries.count, most = parser->timeline->most_moves;
    if (first > most / MOVES_PER_ENTRY || chart->work / WORK_PER_MOVE > most)
        timeline_declare_full(parser->timeline);
    else if (chart_work(chart))
        announce(parser, first);
    else
        take_next_token(parser);
}

void earley_start(Parser *parser) {
    parser->machine =
        chart_new(parser->arena, analysis_all_items(parser->setup.analysis), parser->setup.analysis->sets);
    parser->search = parser->machine;
    parser->step = step;
}
