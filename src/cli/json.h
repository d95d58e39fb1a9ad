/* JSON, written as it is made: one matrix can run to hundreds of megabytes, and a generator that
 * takes a finished tree would hold it all twice. */
#pragma once

#include "cli/output.h"
#include "notation/formula/formula.h"

typedef struct {
    SqfOutput *output;
    guint depth;
    bool needs_comma;
} SqfJson;

/* `key` names a member of an object, and is NULL in an array and at the top. */
void sqf_json_begin_object(SqfJson *self, const char *key);
void sqf_json_begin_array(SqfJson *self, const char *key);
/* The outermost object also ends its line. */
void sqf_json_end_object(SqfJson *self);
void sqf_json_end_array(SqfJson *self);

/* Bytes that are not UTF-8 become U+FFFD. */
void sqf_json_string(SqfJson *self, const char *key, const char *text);
void sqf_json_number(SqfJson *self, const char *key, guint64 number);
/* As a string in plain notation. Consumes the formula. */
void sqf_json_formula(SqfJson *self, const char *key, SqfFormula *formula);
