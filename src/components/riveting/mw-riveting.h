/* What all riveted work has in common. */
#pragma once

#include "quantity/mw-i18n.h"
#include "worksheet/mw-check.h"

#define MW_GROUP_RIVETING N_ ("Boilers and Riveting")

/* The note that every sheet and report of a pressure part carries. */
void mw_riveting_add_pressure_note (MwWorksheet *sheet);
