/* A worksheet's verdicts, and the notes that its sheets and report must carry. */
#pragma once

#include "worksheet/mw-worksheet.h"

typedef enum {
  MW_STATUS_OK,
  MW_STATUS_WARNING,
  MW_STATUS_FAILED,
} MwStatus;

/* One edit that mends a check. */
typedef struct {
  const char *label; /* "Use 8 felloes"; NULL where there is no remedy */
  const char *key;   /* an input to set or a result to pin */
  const char *text;  /* as stored; NULL takes the pin away */
} MwRemedy;

typedef struct {
  const char *id;
  MwStatus status;
  const char *cause; /* the key of the field to look at, or NULL */
  const char *message;
  MwRemedy remedy;
} MwCheck;

/* "ok", "warning" or "failed", and the same for a reader. */
const char *mw_status_get_key (MwStatus status);
const char *mw_status_get_name (MwStatus status);

/* The id is a static string. A message that is not ok says what to change. */
void mw_worksheet_add_check (MwWorksheet *self, const char *id, MwStatus status, const char *cause,
                             const char *format, ...) G_GNUC_PRINTF (5, 6);
/* These three offer a remedy for the check that was added last. A value out of range offers none. */
void mw_worksheet_offer (MwWorksheet *self, const char *key, double number, const char *format, ...)
  G_GNUC_PRINTF (4, 5);
void mw_worksheet_offer_unpin (MwWorksheet *self, const char *key);
void mw_worksheet_set_remedy (MwWorksheet *self, MwRemedy remedy); /* its texts must outlive the sheet */
void mw_worksheet_add_note (MwWorksheet *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

guint mw_worksheet_get_n_checks (const MwWorksheet *self);
const MwCheck *mw_worksheet_get_check (const MwWorksheet *self, guint index);
/* NULL where no check has that id. */
const MwCheck *mw_worksheet_find_check (const MwWorksheet *self, const char *id);
/* The worst of the checks. */
MwStatus mw_worksheet_get_status (const MwWorksheet *self);

guint mw_worksheet_get_n_notes (const MwWorksheet *self);
const char *mw_worksheet_get_note (const MwWorksheet *self, guint index);
