/* The reading of one component's texts, with the links in them. For the files of project/ alone. */
#pragma once

#include "project/mw-evaluate.h"

typedef enum {
  MW_UNREAD,
  MW_READING,
  MW_READ
} MwReadingProgress;

typedef struct {
  MwReadingProgress progress;
  double number;
  gboolean estimated, guessed; /* what it links to */
  GError *fault;
} MwFieldValue;

typedef struct {
  MwLinkResolver resolver;
  MwNode *node;
  MwFieldValue *values; /* indexed as the record's texts */
  GPtrArray *reading;   /* the keys whose links are being followed */

  /* While computing: the components that it forms a cycle with. */
  GHashTable *cycle;
  const GPtrArray *cycle_ids;
} MwEvaluation;

MwEvaluation mw_evaluation_begin (MwNode *node);
void mw_evaluation_end (MwEvaluation *self);

/* Each field is read once. The index is that of the record's texts. */
const MwFieldValue *mw_evaluation_read_field (const MwEvaluation *self, guint index);
/* Of those read so far. */
gboolean mw_evaluation_is_faultless (const MwEvaluation *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MwEvaluation, mw_evaluation_end)
