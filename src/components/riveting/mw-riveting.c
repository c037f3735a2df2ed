#include "components/riveting/mw-riveting.h"

void
mw_riveting_add_pressure_note (MwWorksheet *sheet)
{
  mw_worksheet_add_note (
    sheet,
    _ ("This is a calculation by the stated rules. It is no approval to put a vessel under pressure."));
}
