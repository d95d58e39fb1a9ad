#include "student.h"

#include "core/algebra/charpoly.h"
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"

typedef struct {
    Script script;
    Habits habits;
    const SqfField *field;
    guint slip_at;
    bool slipping; /* what is written next has the slip */
    GRand *random;
    guint step;
    GPtrArray *polys, *texts; /* all that is made lives to the end of the script */
} Student;

static const SqfPoly *keep(Student *self, SqfPoly *poly)
{
    g_ptr_array_add(self->polys, poly);
    return poly;
}

static const char *hold(Student *self, char *text)
{
    g_ptr_array_add(self->texts, text);
    return text;
}

#define TEXT(...) hold(self, g_strdup_printf(__VA_ARGS__))
#define SHOW(poly) hold(self, test_plain_poly(poly))
#define NUMBER(n) keep(self, sqf_poly_from_int(self->field, n))
#define TIMES(a, b) keep(self, sqf_poly_multiply(a, b))
#define MINUS(a, b) keep(self, sqf_poly_subtract(a, b))

static const SqfPoly *quotient(Student *self, const SqfPoly *a, const SqfPoly *b)
{
    SqfPoly *q;
    sqf_poly_divide(a, b, &q, NULL);
    return keep(self, q);
}

static const SqfPoly *leading(Student *self, const SqfPoly *poly)
{
    return keep(self, sqf_poly_monomial(sqf_poly_leading(poly), 0));
}

static bool writes_lines(const Student *self)
{
    return self->habits.writing == WRITES_LINES || self->habits.writing == WRITES_NAMED_LINES;
}

/* A chance to get a coefficient below `length` wrong: by its sign, or by a small number. */
static const SqfPoly *risk_below(Student *self, const SqfPoly *poly, guint length)
{
    if (++self->script.n_chances != self->slip_at)
        return poly;
    const guint power = (guint) g_rand_int_range(self->random, 0, (gint32) MAX(length, 1));
    const SqfPoly *term = keep(self, sqf_poly_monomial(sqf_poly_coefficient(poly, power), power));
    const long size = g_rand_int_range(self->random, 1, 4);
    const SqfPoly *error =
        keep(self, sqf_poly_shift(NUMBER(g_rand_boolean(self->random) ? size : -size), power));
    self->slipping = true;
    return MINUS(poly, !sqf_poly_is_zero(term) && g_rand_boolean(self->random)
                           ? TIMES(NUMBER(2), term)
                           : error);
}

static const SqfPoly *risk(Student *self, const SqfPoly *poly)
{
    return risk_below(self, poly, sqf_poly_length(poly));
}

static void own_up(Student *self, const char *place)
{
    if (self->slipping)
        self->script.slip = g_strdup(place);
    self->slipping = false;
}

static void write_line(Student *self, const char *text)
{
    own_up(self, TEXT("line%u", self->script.worksheet->lines->len));
    sqf_worksheet_insert_line(self->script.worksheet, self->step, G_MAXUINT, text);
}

static void write_answer(Student *self, const char *key, const char *text)
{
    own_up(self, key);
    test_answer(self->script.worksheet, key, text);
}

/* `left` is how its line starts. */
static void write_result(Student *self, const char *key, const char *left, const char *text)
{
    if (writes_lines(self))
        write_line(self, TEXT("%s = %s", left, text));
    if (self->habits.writing != WRITES_NAMED_LINES)
        write_answer(self, key, text);
}

static const SqfPoly *give(Student *self, const char *key, const char *left, const SqfPoly *right)
{
    const SqfPoly *value = risk(self, right);
    write_result(self, key, left, SHOW(value));
    return value;
}

typedef struct {
    const char *name;
    const SqfPoly *r, *u, *v;
} Row;

static Row scale_row(Student *self, Row row)
{
    if (!self->habits.scales || sqf_poly_degree(row.r) == 0)
        return row;
    const SqfPoly *by = leading(self, row.r);
    return (Row){NULL, quotient(self, row.r, by), quotient(self, row.u, by),
                 quotient(self, row.v, by)};
}

static const char *name_of(Student *self, Row row)
{
    return row.name != NULL && self->habits.writing == WRITES_NAMED_LINES
               ? row.name
               : TEXT("(%s)", SHOW(row.r));
}

static Row write_cells(Student *self, const char *table, guint n, const SqfPoly *q, bool q_is_right,
                       Row row)
{
    const bool slipping = self->slipping;
    if (self->habits.writing == WRITES_TABLES) {
        self->slipping = slipping && !q_is_right;
        write_answer(self, TEXT("%s.q%u", table, n), SHOW(q));
        self->slipping = slipping && q_is_right;
    }
    write_answer(self, TEXT("%s.r%u", table, n), SHOW(row.r));
    if (self->habits.writing != WRITES_TABLES || !g_str_equal(table, "g"))
        return row;
    row.u = risk(self, row.u);
    write_answer(self, TEXT("g.u%u", n), SHOW(row.u));
    row.v = risk(self, row.v);
    write_answer(self, TEXT("g.v%u", n), SHOW(row.v));
    return row;
}

/* A slip in a subtraction has the effect of one in the dividend. `table` is NULL for a P_k. */
static Row divide(Student *self, const char *table, guint n, Row older, Row newer)
{
    const bool shown =
        writes_lines(self) || (table != NULL && self->habits.writing != WRITES_RESULTS);
    const SqfPoly *dividend = shown ? risk_below(self, older.r, sqf_poly_degree(older.r)) : older.r;
    /* A slip that only an unwritten quotient would show is not made. */
    const SqfPoly *error = MINUS(dividend, older.r);
    if (self->habits.writing == WRITES_REMAINDERS &&
        sqf_poly_equal(error, TIMES(quotient(self, error, newer.r), newer.r))) {
        dividend = older.r;
        self->slipping = false;
    }
    const SqfPoly *q = quotient(self, dividend, newer.r);
    const Row row = {TEXT("r%u", n), MINUS(dividend, TIMES(q, newer.r)),
                     MINUS(older.u, TIMES(q, newer.u)), MINUS(older.v, TIMES(q, newer.v))};
    if (self->habits.writing == WRITES_LINES)
        write_line(self, TEXT("%s = (%s) %s + (%s)", name_of(self, older), SHOW(q),
                              name_of(self, newer), SHOW(row.r)));
    else if (self->habits.writing == WRITES_NAMED_LINES)
        write_line(self, TEXT("%s = %s - (%s) %s = %s", row.name, name_of(self, older), SHOW(q),
                              name_of(self, newer), SHOW(row.r)));
    else if (shown)
        return write_cells(self, table, n, q, sqf_poly_equal(q, quotient(self, older.r, newer.r)),
                           scale_row(self, row));
    return scale_row(self, row);
}

/* Returns the last row that is not zero. */
static Row run_euclid(Student *self, const char *table, Row older, Row newer)
{
    older.u = newer.v = NUMBER(0);
    older.v = newer.u = NUMBER(1);
    for (guint n = 1; sqf_poly_degree(newer.r) > 0; n++) {
        const Row next = divide(self, table, n, older, newer);
        older = newer;
        newer = next;
    }
    return sqf_poly_is_zero(newer.r) ? older : newer;
}

static const SqfPoly *find_gcd(Student *self, const char *table, Row a, Row b)
{
    return keep(self, sqf_poly_monic(run_euclid(self, table, a, b).r));
}

static const SqfPoly *divide_by_gcd(Student *self, const char *key, const char *name,
                                    const SqfPoly *poly, const SqfPoly *gcd)
{
    if (self->habits.writing != WRITES_LINES || sqf_poly_degree(gcd) == 0)
        return give(self, key, TEXT("%s = %s/gcd(f, f')", key, name), quotient(self, poly, gcd));
    const SqfPoly *dividend = risk_below(self, poly, sqf_poly_degree(poly));
    const SqfPoly *q = quotient(self, dividend, gcd);
    write_line(self, TEXT("%s = (%s)(%s) + (%s)", name, SHOW(gcd), SHOW(q),
                          SHOW(MINUS(dividend, TIMES(q, gcd)))));
    return give(self, key, key, q);
}

/* Consumes the columns. */
static SqfMatrix *give_matrix(Student *self, const char *key, const char *left, GPtrArray *columns)
{
    const guint s = columns->len;
    const guint at = self->slip_at % s;
    sqf_poly_replace((SqfPoly **) &columns->pdata[at],
                     sqf_poly_ref(risk_below(self, columns->pdata[at], s)));
    const SqfDatum matrix = sqf_datum_matrix(sqf_matrix_from_columns(s, columns));
    write_result(self, key, left, hold(self, test_plain_datum(&matrix)));
    return matrix.matrix;
}

static const char *show_column(Student *self, const SqfPoly *poly, guint s)
{
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfFormula) column = sqf_typeset_vector(poly, s, &style);
    return hold(self, sqf_formula_to_plain(column));
}

static SqfMatrix *substitute(Student *self, const char *key, const char *name, const SqfPoly *r,
                             const SqfMatrix *c)
{
    const guint s = sqf_matrix_n_rows(c);
    GPtrArray *columns = sqf_poly_array_new();
    g_ptr_array_add(columns, sqf_poly_ref(r));
    for (guint j = 1; j < s; j++) {
        const SqfPoly *next = keep(self, sqf_matrix_apply(c, r));
        if (writes_lines(self)) {
            next = risk_below(self, next, s);
            write_line(self, TEXT("C^%u[%s] = C %s = %s", j, name, show_column(self, r, s),
                                  show_column(self, next, s)));
        }
        g_ptr_array_add(columns, sqf_poly_ref(r = next));
    }
    return give_matrix(self, key, TEXT("%s(C)", name), columns);
}

static SqfMatrix *write_companion(Student *self, const SqfPoly *f0)
{
    g_autoptr(SqfMatrix) right = sqf_matrix_companion(f0);
    GPtrArray *columns = sqf_poly_array_new();
    for (guint j = 0; j < sqf_poly_degree(f0); j++)
        g_ptr_array_add(columns, sqf_matrix_column(right, j));
    return give_matrix(self, "C", "C", columns);
}

static const SqfPoly *find_mf(Student *self, const SqfPoly *p, const SqfPoly *g, const SqfPoly *f0,
                              const SqfMatrix *c)
{
    if (self->habits.by_matrices) {
        g_autoptr(SqfMatrix) pc = substitute(self, "PC", "P", p, c);
        return give(self, "Mf", "Mf = P(C)[g]", keep(self, sqf_matrix_apply(pc, g)));
    }
    const SqfPoly *product = TIMES(p, g);
    if (writes_lines(self)) {
        product = risk(self, product);
        write_line(self, TEXT("P g = %s", SHOW(product)));
    }
    return give(self, "Mf", "Mf = P g mod f0", keep(self, sqf_poly_remainder(product, f0)));
}

static void forecast(Student *self, const SqfPoly *mf, const SqfMatrix *c, guint n)
{
    g_autoptr(SqfMatrix) mc = substitute(self, "MC", "Mf", mf, c);
    const SqfPoly *charpoly =
        give(self, "charpoly", "det(xI - Mf(C))", keep(self, sqf_matrix_charpoly(mc)));
    g_autoptr(SqfComponents) degrees = sqf_components_forecast(charpoly, n);
    for (guint k = 1; k <= 2; k++) {
        const SqfComponent *found = sqf_components_find(degrees, k);
        give(self, TEXT("deg%u", k), TEXT("deg P%u", k), NUMBER(found != NULL ? found->degree : 0));
    }
}

static void factor(Student *self, const SqfPoly *input, const SqfPoly *mf, const SqfPoly *f0)
{
    const char *product = TEXT("(%s)", SHOW(leading(self, input)));
    const guint n = sqf_poly_degree(input);
    for (guint k = 1, total = 0; k <= n && total < n; k++) {
        const SqfPoly *gcd = find_gcd(self, NULL, (Row){.r = f0}, (Row){.r = MINUS(mf, NUMBER(k))});
        const SqfPoly *component =
            give(self, TEXT("P%u", k), TEXT("P%u = gcd(Mf - %u, f0)", k, k), gcd);
        total += k * sqf_poly_degree(component);
        if (sqf_poly_degree(component) > 0)
            product = TEXT("%s(%s)^%u", product, SHOW(component), k);
    }
    write_result(self, "factorization", "f", product);
}

/* It stops where a slip has made it impossible to go on. */
static void work(Student *self, const SqfPoly *input)
{
    const SqfPoly *f = self->habits.keeps_unit ? input : keep(self, sqf_poly_monic(input));
    const SqfPoly *df = give(self, "df", "f'", keep(self, sqf_poly_derivative(f)));
    const SqfPoly *gcd = give(self, "gcd", "gcd(f, f')",
                              find_gcd(self, "gcd", (Row){"f", .r = f}, (Row){"f'", .r = df}));
    if (sqf_poly_is_zero(gcd))
        return;
    const SqfPoly *f0 = divide_by_gcd(self, "f0", "f", f, gcd);
    const SqfPoly *p = divide_by_gcd(self, "P", "f'", df, gcd);
    self->step++;
    const SqfPoly *df0 = give(self, "df0", "f0'", keep(self, sqf_poly_derivative(f0)));
    const Row end = run_euclid(self, "g", (Row){"f0", .r = f0}, (Row){"f0'", .r = df0});
    const guint s = sqf_poly_degree(f0);
    if (sqf_poly_length(end.r) != 1 || sqf_poly_length(p) > s || s == 0)
        return;

    const SqfPoly *u = end.u;
    if (writes_lines(self) && s > 1) {
        u = risk(self, u);
        write_line(self, TEXT("%s = (%s) f0' + (%s) f0", SHOW(end.r), SHOW(u), SHOW(end.v)));
    }
    const SqfPoly *g = give(self, "g", "g", quotient(self, u, end.r));
    give(self, "h", "h", quotient(self, end.v, end.r));
    self->step++;
    g_autoptr(SqfMatrix) c = write_companion(self, f0);
    self->step++;
    const SqfPoly *mf = find_mf(self, p, g, f0, c);
    self->step++;
    forecast(self, mf, c, sqf_poly_degree(f));
    self->step++;
    factor(self, input, mf, f0);
}

Script student_works(const SqfReading *problem, Habits habits, guint slip_at, GRand *random)
{
    g_autoptr(GPtrArray) polys = sqf_poly_array_new();
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    Student student = {{.worksheet = sqf_worksheet_new(problem->text)},
                       habits,
                       sqf_poly_field(problem->poly),
                       slip_at,
                       false,
                       random,
                       1,
                       polys,
                       texts};
    work(&student, problem->poly);
    return student.script;
}

void script_clear(Script *self)
{
    sqf_worksheet_free(self->worksheet);
    g_free(self->slip);
}
