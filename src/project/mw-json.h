/* JSON from and to text, with the checks that json-glib leaves out. */
#pragma once

#include <json-glib/json-glib.h>

/* Each costs json-glib a few hundred bytes. The largest project needs about half of these. */
#define MW_MAX_JSON_VALUES 400000
#define MW_MAX_JSON_KEYS 1000
/* Of one object's keys with the same hash, which json-glib compares each with each. Chance gives a few. */
#define MW_MAX_COLLIDING_KEYS 20
/* Expressions are by far the dearest text to read. This allows each component one of the greatest length. */
#define MW_MAX_EXPRESSION_BYTES 2000000

/* UTF-8 from what an editor saved: with a byte order mark, as UTF-16 or UTF-32, or in Windows-1252. */
char *mw_json_decode (GBytes *bytes, gboolean *is_guess, GError **error);

/* Refuses all but strict JSON within the limits, naming the line and the cause. */
gboolean mw_json_check (const char *text, GError **error);
JsonNode *mw_json_parse (const char *text, GError **error);

/* Of the object, and back. An empty object is NULL. */
char *mw_json_pack (JsonObject *object);
JsonObject *mw_json_unpack (const char *packed);

/* Indented, with a final newline. */
char *mw_json_print (JsonObject *object);

/* NULL where the member is missing or of another kind. */
const char *mw_json_get_string (JsonObject *object, const char *key);
JsonObject *mw_json_get_object (JsonObject *object, const char *key);
/* A string as it is, a flag as yes or no, and anything else as JSON writes it. */
char *mw_json_to_text (JsonNode *node);

/* A whole number is written without a decimal point. */
JsonNode *mw_json_new_number (double number);
void mw_json_set_number (JsonObject *object, const char *key, double number);
