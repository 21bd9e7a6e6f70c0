// Tables for documents and spreadsheets.
#ifndef EXPORT_TABLES_H
#define EXPORT_TABLES_H

#include "scene/part.h"

// The column after the last of the group that this one is in.
static inline int table_group_end(const Table *table, int column) {
    do
        column++;
    while (column < table->columns.count && !table->columns.at[column].group);
    return column;
}

// Several parts stand each under its title. A tree or a graph is drawn in characters.
void markdown_write_parts(Text *out, Ink ink, const PartVec *parts);

// Only the tables; several are parted by an empty line, and each follows its title.
void csv_write_parts(Text *out, Ink ink, const PartVec *parts);

#endif
