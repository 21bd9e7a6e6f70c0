// Writes one JSON object, a key to a line. Jansson encodes each value; long lists go item by item, so that they are
// never held as a tree.
#ifndef EXPORT_JSON_WRITER_H
#define EXPORT_JSON_WRITER_H

#include "grammar/grammar.h"

#include <jansson.h>

typedef struct {
    Text *out;
    bool first_item;
    const char *closer;
} JsonWriter;

// Writes the opening, with the version of the format.
JsonWriter writer_begin(Text *out);
void writer_end(JsonWriter *writer);

// These take over the values that they are given.
void writer_put(JsonWriter *writer, const char *key, json_t *value);
void writer_put_numbers(JsonWriter *writer, const char *key, const IntVec *numbers);

// A list, or with `keyed` an object, whose items follow.
void writer_open(JsonWriter *writer, const char *key, bool keyed);
void writer_item(JsonWriter *writer, const char *key, json_t *value);
void writer_close(JsonWriter *writer);

// For an item that the caller writes piece by piece.
void writer_begin_item(JsonWriter *writer);
void writer_string(const JsonWriter *writer, const char *bytes, size_t length);

// The name by which JSON knows a symbol. A terminal spelt $ is '$', since $ is the end marker.
const char *json_name(const Grammar *grammar, SymbolId symbol);
json_t *json_symbols(const Grammar *grammar, const IntVec *symbols);
json_t *json_terminals(const Grammar *grammar, Bitset terminals);

#endif
