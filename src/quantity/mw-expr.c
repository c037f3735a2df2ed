/* An expression owns its text, its nodes and its names. */
#include "quantity/mw-expr-private.h"

static void
free_node (gpointer data)
{
  MwNode *node = data;

  g_free (node->measure);
  g_free (node);
}

MwExpr *
mw_expr_new (const char *text)
{
  MwExpr *self = g_new0 (MwExpr, 1);

  self->text = g_strchug (g_strdup (text));
  self->nodes = g_ptr_array_new_with_free_func (free_node);
  self->names = g_ptr_array_new_with_free_func (g_free);
  self->spans = g_array_new (FALSE, FALSE, sizeof (MwSpan));
  return self;
}

MwNode *
mw_expr_add_node (MwExpr *self, MwNodeKind kind, const MwNode *left, const MwNode *right)
{
  MwNode *node = g_new (MwNode, 1);

  *node = (MwNode){ kind, left, right };
  node->has_names =
    kind == MW_NODE_NAME || (left != NULL && left->has_names) || (right != NULL && right->has_names);
  g_ptr_array_add (self->nodes, node);
  return node;
}

void
mw_expr_free (MwExpr *self)
{
  if (self == NULL)
    return;
  g_array_unref (self->spans);
  g_ptr_array_unref (self->names);
  g_ptr_array_unref (self->nodes);
  g_free (self->text);
  g_free (self);
}

guint
mw_expr_get_n_names (const MwExpr *self)
{
  return self->names->len;
}

const char *
mw_expr_get_name (const MwExpr *self, guint index)
{
  g_return_val_if_fail (index < self->names->len, NULL);
  return g_ptr_array_index (self->names, index);
}
