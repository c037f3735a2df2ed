#include "quantity/mw-error.h"

GQuark
mw_error_quark (void)
{
  return g_quark_from_static_string ("mw-error-quark");
}
