/* What the formats that cairo writes share. */
#pragma once

#include "export/formats/mw-writer.h"

/* A cairo_write_func_t for a GString. */
cairo_status_t mw_writer_collect (void *output, const unsigned char *data, unsigned int length);
gboolean mw_writer_check_status (cairo_status_t status, GError **error);
