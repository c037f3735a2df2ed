/* The gettext macros, looked up in the calling thread's language (see mw-locale.h). */
#pragma once

#include <glib.h>

/* Both accept a message with a context from NC_(). */
const char *mw_gettext (const char *message) G_GNUC_FORMAT (1);
const char *mw_ngettext (const char *singular, const char *plural, gulong count) G_GNUC_FORMAT (1)
  G_GNUC_FORMAT (2);

#define _(message) mw_gettext (message)
#define N_(message) message
#define C_(context, message) mw_gettext (context "\004" message)
#define NC_(context, message) context "\004" message
