/* A choice in a GtkFlowBox: the drawing of a project's first component above a title. */
#pragma once

#include <gtk/gtk.h>

#include "project/mw-project.h"

#define MW_TYPE_CARD (mw_card_get_type ())
G_DECLARE_FINAL_TYPE (MwCard, mw_card, MW, CARD, GtkFlowBoxChild)

/* The drawing is computed once the card has been shown. The target goes with the action that the
 * card stands for. */
GtkWidget *mw_card_new (const char *title, const char *description, MwProject *project, GVariant *target);
GVariant *mw_card_get_target (MwCard *self);
/* Whether each word occurs in the title or description, whatever its case and accents. */
gboolean mw_card_matches (MwCard *self, const char *words);
