/* What screws and joints have in common. */
#pragma once

#include "quantity/mw-i18n.h"

#define MW_GROUP_FASTENING N_ ("Screws and Joints")
