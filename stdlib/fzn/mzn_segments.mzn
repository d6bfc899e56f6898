% Piecewise linear functions, as straight segments from (`x_start`, `y_start`) to (`x_end`, `y_end`).

% The point is a weighted mean of the ends of one segment, so the linear relaxation is the convex hull of the graph.
predicate mzn_on_segments(
  var float: x, var float: y, array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start,
  array[int] of float: y_end
) =
  let { array[int, int] of var float: share = mzn_segment_shares(x, x_start, x_end) } in
    y = sum(i in index_set(x_start))(y_start[i] * share[i, 1] + y_end[i] * share[i, 2]);

predicate mzn_on_segments_reif(
  var float: x, var float: y, array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start,
  array[int] of float: y_end, var bool: b
) =
  b <-> exists(i in index_set(x_start))(
    min(x_start[i], x_end[i]) <= x /\ x <= max(x_start[i], x_end[i]) /\
    if x_start[i] = x_end[i] then min(y_start[i], y_end[i]) <= y /\ y <= max(y_start[i], y_end[i])
    else (y - y_start[i]) * (x_end[i] - x_start[i]) = (x - x_start[i]) * (y_end[i] - y_start[i])
    endif
  );

% The weights of the two ends of each segment that give `x`. Only one segment has any.
function array[int, int] of var float: mzn_segment_shares(
  var float: x, array[int] of float: x_start, array[int] of float: x_end
) =
  let {
    set of int: segments = index_set(x_start);
    array[segments] of var 0..1: chosen;
    array[segments, 1..2] of var 0.0..1.0: share;
    constraint sum(chosen) = 1 /\ forall(i in segments)(share[i, 1] + share[i, 2] = chosen[i]);
    constraint x = sum(i in segments)(x_start[i] * share[i, 1] + x_end[i] * share[i, 2]);
  } in share;

% The value of the function: undefined where no segment lies over `x`.
function var float: mzn_segment_value(
  var float: x, array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start,
  array[int] of float: y_end
) =
  let {
    var bool: defined =
      exists(i in index_set(x_start))(min(x_start[i], x_end[i]) <= x /\ x <= max(x_start[i], x_end[i]));
    constraint defined;
    var float: safe = if defined then x else x_start[min(index_set(x_start))] endif;
  } in mzn_segment_value_total(safe, x_start, x_end, y_start, y_end);

function var float: mzn_segment_value_total(
  var float: x, array[int] of float: x_start, array[int] of float: x_end, array[int] of float: y_start,
  array[int] of float: y_end
) :: promise_total =
  let {
    var min(y_start ++ y_end)..max(y_start ++ y_end): y;
    constraint mzn_on_segments(x, y, x_start, x_end, y_start, y_end);
  } in y;

% The knots at which segments start.
function array[int] of float: mzn_but_last(array[int] of float: knots) =
  [knots[i] | i in index_set(knots) where i < max(index_set(knots))];

% The knots at which segments end.
function array[int] of float: mzn_but_first(array[int] of float: knots) =
  [knots[i] | i in index_set(knots) where i > min(index_set(knots))];
