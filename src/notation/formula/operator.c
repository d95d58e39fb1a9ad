#include "notation/formula/operator.h"

#include <glib/gi18n-lib.h>

static const SqfOperatorInfo table[SQF_N_OPERATORS] = {
    /* Translators: this and the following words are how a screen reader says a formula. */
    [SQF_OP_PLUS] = {"+", "+", "+", N_("plus"), SQF_SPACING_BINARY},
    [SQF_OP_MINUS] = {"−", "-", "-", N_("minus"), SQF_SPACING_BINARY},
    [SQF_OP_PLUS_MINUS] = {"±", "±", "\\pm", N_("plus or minus"), SQF_SPACING_BINARY},
    [SQF_OP_TIMES] = {"", "*", "", N_("times"), SQF_SPACING_ORDINARY},
    [SQF_OP_DOT] = {"⋅", "*", "\\cdot", N_("times"), SQF_SPACING_BINARY},
    [SQF_OP_CROSS] = {"×", "×", "\\times", N_("by"), SQF_SPACING_BINARY},
    [SQF_OP_SLASH] = {"/", "/", "/", N_("over"), SQF_SPACING_ORDINARY},
    [SQF_OP_MOD] = {"mod", "mod", "\\bmod", N_("modulo"), SQF_SPACING_BINARY},
    [SQF_OP_SUM] = {"∑", "sum ", "\\sum", N_("the sum of"), SQF_SPACING_ORDINARY},
    [SQF_OP_INTEGRAL] = {"∫", "∫ ", "\\int", N_("the integral of"), SQF_SPACING_ORDINARY},
    [SQF_OP_DIFFERENTIAL] = {"d", " d", "\\,d", N_("with respect to"), SQF_SPACING_ORDINARY},
    [SQF_OP_EQUALS] = {"=", "=", "=", N_("equals"), SQF_SPACING_RELATION},
    [SQF_OP_NOT_EQUALS] = {"≠", "!=", "\\neq", N_("is not"), SQF_SPACING_RELATION},
    [SQF_OP_APPROXIMATELY] = {"≈", "≈", "\\approx", N_("is about"), SQF_SPACING_RELATION},
    [SQF_OP_LESS] = {"<", "<", "<", N_("is less than"), SQF_SPACING_RELATION},
    [SQF_OP_GREATER] = {">", ">", ">", N_("is greater than"), SQF_SPACING_RELATION},
    [SQF_OP_COMMA] = {",", ",", ",", N_("comma"), SQF_SPACING_PUNCTUATION},
    [SQF_OP_PRIME] = {"′", "'", "\\prime", N_("prime"), SQF_SPACING_ORDINARY},
    [SQF_OP_ELLIPSIS] = {"⋯", "...", "\\cdots", N_("and so on"), SQF_SPACING_ORDINARY},
    [SQF_OP_VERTICAL_ELLIPSIS] = {"⋮", "...", "\\vdots", N_("and so on"), SQF_SPACING_ORDINARY},
    [SQF_OP_DIAGONAL_ELLIPSIS] = {"⋱", "...", "\\ddots", N_("and so on"), SQF_SPACING_ORDINARY},
};

const SqfOperatorInfo *sqf_operator_info(SqfOperator op)
{
    g_assert(op < SQF_N_OPERATORS);
    return &table[op];
}
