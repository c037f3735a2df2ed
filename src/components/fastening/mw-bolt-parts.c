/* The parts of a bolt. */
#include "components/fastening/mw-bolt-private.h"

void
mw_bolt_list_parts (MwParts *parts, const MwWorksheet *sheet)
{
  const MwBolt bolt = mw_bolt_read (sheet);

  if (mw_bolt_can_be_made (sheet))
    mw_bolt_add_parts (&bolt, parts, 1);
}
