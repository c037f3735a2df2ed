/* An end plate of a shell, about the shell's axis, as its view and its template share it. */
#pragma once

#include "components/boiler/mw-shell.h"

typedef struct {
  const char *plate_name, *ring_name;
  const char *diameter_key, *circle_key, *count_key;
} MwShellEnd;

/* The front one, then the back. */
extern const MwShellEnd mw_shell_ends[2];

/* With its holes, and the flue's where that fits. */
MwPath *mw_shell_end_trace (const MwShellEnd *self, const MwWorksheet *sheet);
void mw_shell_end_mark (const MwShellEnd *self, const MwWorksheet *sheet, MwFigure *figure);
