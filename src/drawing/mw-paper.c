#include "drawing/mw-paper.h"

#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"

static const MwPaper papers[] = {
  { "a4", "A4", 297, 210 },
  { "a3", "A3", 420, 297 },
  { "a2", "A2", 594, 420 },
  { "a1", "A1", 841, 594 },
  { "a0", "A0", 1189, 841 },
  { "letter", "Letter", 279.4, 215.9 },
  { "ledger", "Ledger", 431.8, 279.4 },
  { NULL },
};

const MwPaper *
mw_paper_list (void)
{
  return papers;
}

const MwPaper *
mw_paper_find (const char *key, GError **error)
{
  const char *keys[G_N_ELEMENTS (papers)] = { NULL };
  g_autofree char *list = NULL;

  for (guint i = 0; papers[i].key; i++) {
    if (g_ascii_strcasecmp (key, papers[i].key) == 0)
      return &papers[i];
    keys[i] = papers[i].key;
  }
  list = g_strjoinv (", ", (char **) keys);
  mw_set_unknown_error (error, key, keys, _ ("“%s” is none of the paper sizes: %s."), key, list);
  return NULL;
}
