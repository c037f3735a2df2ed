/* Worksheets for tests, from one line of text. */
#pragma once

#include "worksheet/mw-check.h"
#include "worksheet/mw-parts.h"

/* Computed, in metric units, from inputs and pins such as "rows=2; pitch=3 zoll". */
MwWorksheet *mw_test_sheet (const MwType *type, const char *format, ...) G_GNUC_PRINTF (2, 3);

#define mw_assert_result(sheet, key, expected, tolerance)                                                    \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    g_assert_true (mw_worksheet_has (sheet, key));                                                           \
    g_assert_cmpfloat_with_epsilon (mw_worksheet_get (sheet, key), expected, (tolerance) + 1e-9);            \
  }                                                                                                          \
  G_STMT_END

#define mw_assert_check(sheet, id, expected)                                                                 \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    g_assert_nonnull (mw_worksheet_find_check (sheet, id));                                                  \
    g_assert_cmpstr (mw_status_get_key (mw_worksheet_find_check (sheet, id)->status), ==,                    \
                     mw_status_get_key (expected));                                                          \
  }                                                                                                          \
  G_STMT_END
