#include "project/mw-faults.h"

#include "quantity/mw-i18n.h"
#include "worksheet/mw-check.h"

void
mw_node_report_fault (MwNode *node, const MwEntry *entry, GError *fault)
{
  const MwField *field = entry->field;
  g_autofree char *id = g_strdelimit (g_strconcat ("value-", field->key, NULL), "_", '-');
  g_autofree char *stand_in = NULL;

  if (node->faults == NULL)
    node->faults = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_error_free);
  g_hash_table_insert (node->faults, (char *) field->key, fault);
  node->unreliable |= entry->applies;

  if (entry->has_value && field->kind < MW_FIELD_TEXT)
    stand_in = g_strdup_printf (mw_field_is_input (field) ? _ (" The default of %s stands in for it.")
                                                          : _ (" The rule’s %s stands in for it."),
                                mw_worksheet_show (node->sheet, field->key));
  mw_worksheet_add_check (node->sheet, g_intern_string (id),
                          entry->applies ? MW_STATUS_FAILED : MW_STATUS_WARNING, field->key, "%s: %s%s",
                          _ (field->name), fault->message, stand_in ? stand_in : "");
  if (field->kind >= MW_FIELD_TEXT)
    return;
  if (mw_field_is_input (field))
    mw_worksheet_offer (node->sheet, field->key, entry->number, "%s", _ ("Use the default"));
  else
    mw_worksheet_set_remedy (node->sheet, (MwRemedy){ _ ("Remove the pin"), field->key, NULL });
}

void
mw_node_report_stray (MwNode *node)
{
  if (node->record->stray)
    mw_worksheet_add_check (node->sheet, MW_CHECK_STRAY, MW_STATUS_WARNING, NULL,
                            _ ("The file gives a value for “%s”, which this design does not use."),
                            node->record->stray);
}
