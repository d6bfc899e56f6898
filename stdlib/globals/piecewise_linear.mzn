include "fzn_piecewise_linear.mzn";
include "mzn_segments.mzn";

/**
 * `y`, or the result, is the value at `x` of the function whose graph joins the points (`x_knot[i]`, `y_knot[i]`) by
 * straight lines, or consists of the segments from (`x_start[i]`, `y_start[i]`) to (`x_end[i]`, `y_end[i]`).
 */
function var float: piecewise_linear(var float: x, array[int] of float: x_knot, array[int] of float: y_knot) =
  let { constraint mzn_check_knots(x_knot, y_knot) } in
    mzn_segment_value(x, mzn_but_last(x_knot), mzn_but_first(x_knot), mzn_but_last(y_knot), mzn_but_first(y_knot));

predicate piecewise_linear(var float: x, var float: y, array[int] of float: x_knot, array[int] of float: y_knot) =
  mzn_check_knots(x_knot, y_knot) /\ fzn_piecewise_linear(x, y, x_knot, y_knot);

test mzn_check_knots(array[int] of float: x_knot, array[int] of float: y_knot) =
  assert(index_set(x_knot) = index_set(y_knot) /\ length(x_knot) >= 2,
    "piecewise_linear: `x_knot` and `y_knot` must have the same index set, of at least two knots");
