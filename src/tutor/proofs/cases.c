/* Why the list of special values is complete. */
#include "tutor/proofs/proofs.h"

void sqf_prove_cases(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("No value is missed"));
    sqf_writer_argue(
        writer,
        _("Give the parameters values at which $f$ is defined and keeps its degree. Putting them "
          "in "
          "respects sums and products, so $\\f$ is still the product of the $P_k^k$, each of its "
          "old "
          "degree. The multiplicities can then change in one way only: $f_0$, the product of the "
          "$P_k$, gets a repeated root."));
    sqf_writer_argue(
        writer,
        _("If every row of Euclid’s table for $f_0$ and $f_0'$ keeps its degree there, the table "
          "with the values put in is still such a table. It ends in a constant other than $0$, so "
          "$f_0$ has no repeated root. Thus a special value makes a denominator, a leading "
          "coefficient or the last remainder vanish. The converse is false, which is why each such "
          "value is tried by itself."));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("The special values are: #1."),
                  sqf_typeset_datum(sqf_solution_get(writer->solution, SQF_CASES), writer->style)));
}
