#include "export/theme.h"

const Theme LIGHT_THEME = {
    .font = "DejaVu Serif",
    .paper = "#ffffff",
    .ink = "#000000",
    .faint = "#767676",
    .tree_edge = "#404040",
    .arrow = "#1a407f",
    .outline = "#8090a8",
    .synthesized = "#e6effc",
    .inherited = "#fff2d9",
    .number = "#b8251e",
    .action = "#7a3a96",
    .lit = "#e07000",
    .error = "#c01818",
    .closure = "#f0f1f4",
};
