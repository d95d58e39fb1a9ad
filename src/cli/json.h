/* JSON, written as it is made: one matrix can run to hundreds of megabytes, and a generator that
 * takes a finished tree would hold it all twice. */
#pragma once

#include "cli/output.h"
#include "notation/formula/formula.h"

#define SQF_JSON_VERSION 1

typedef struct {
    SqfOutput *output;
    guint depth;
    bool needs_comma;
} SqfJson;

/* An object or an array, by its bracket. `key` names a member of an object, and is NULL in an array
 * and at the top. The outermost object also ends its line. */
void sqf_json_begin(SqfJson *self, const char *key, const char *bracket);
void sqf_json_end(SqfJson *self, const char *bracket);

/* Bytes that are not UTF-8 become U+FFFD. */
void sqf_json_string(SqfJson *self, const char *key, const char *text);
void sqf_json_number(SqfJson *self, const char *key, guint64 number);
/* As it stands: true, false, null or a number. */
void sqf_json_literal(SqfJson *self, const char *key, const char *literal);
/* As a string in plain notation. Consumes the formula. */
void sqf_json_formula(SqfJson *self, const char *key, SqfFormula *formula);
