% The point lies on one of the segments.

include "mzn_segments.mzn";

predicate fzn_piecewise_linear_non_continuous(
  var float: x, var float: y, array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start,
  array[int] of float: y_end
) =
  mzn_on_segments(x, y, x_start, x_end, y_start, y_end);

% The weights of the two ends of each segment that give `x`.
function array[int, int] of var 0.0..1.0: fzn_piecewise_linear_non_continuous_base(
  var float: x, array[int] of float: x_start, array[int] of float: x_end
) =
  mzn_segment_shares(x, x_start, x_end);
