% One segment from each knot to the next.

include "mzn_segments.mzn";

predicate fzn_piecewise_linear(var float: x, var float: y, array[int] of float: x_knot, array[int] of float: y_knot) =
  mzn_on_segments(x, y, mzn_but_last(x_knot), mzn_but_first(x_knot), mzn_but_last(y_knot), mzn_but_first(y_knot));

% The weights of the two ends of each segment that give `x`.
function array[int, int] of var 0.0..1.0: fzn_piecewise_linear_base(var float: x, array[int] of float: xi) =
  mzn_segment_shares(x, mzn_but_last(xi), mzn_but_first(xi));
