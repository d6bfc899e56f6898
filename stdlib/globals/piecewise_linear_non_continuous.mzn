% `piecewise_linear` for separate segments.

include "fzn_piecewise_linear_non_continuous.mzn";
include "mzn_segments.mzn";

function var float: piecewise_linear(
  var float: x, array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start,
  array[int] of float: y_end
) =
  let { constraint mzn_check_segments(x_start, x_end, y_start, y_end) } in
    mzn_segment_value(x, x_start, x_end, y_start, y_end);

predicate piecewise_linear(
  var float: x, var float: y, array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start,
  array[int] of float: y_end
) =
  mzn_check_segments(x_start, x_end, y_start, y_end) /\
  fzn_piecewise_linear_non_continuous(x, y, x_start, x_end, y_start, y_end);

test mzn_check_segments(
  array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start, array[int] of float: y_end
) =
  assert(length(x_start) > 0 /\ index_set(x_start) = index_set(x_end) /\ index_set(x_start) = index_set(y_start) /\
    index_set(x_start) = index_set(y_end),
    "piecewise_linear: the four arrays must have the same index set, of at least one segment");
