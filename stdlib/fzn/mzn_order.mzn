% Orderings that are written alike for integers, floats, Booleans and sets.

include "mzn_prefixes.mzn";

% `xs` comes before `ys`, or may equal it if `or_equal`. While the arrays are tied, no element of `xs` may be the
% larger. This removes every unsupported value, and its auxiliaries are functions of the arguments.
predicate mzn_lex(array[int] of any $T: xs, array[int] of any $T: ys, bool: or_equal) =
  let {
    any: left = array1d(xs);
    any: right = array1d(ys);
    int: n = min(length(xs), length(ys));
    bool: may_tie = length(xs) < length(ys) \/ (or_equal /\ length(xs) = length(ys));
    array[int] of var bool: tied = mzn_prefix_all([left[i] >= right[i] | i in 1..n - 1]);
  } in
    if n = 0 then may_tie
    else
      forall(i in 1..n - 1)(tied[i - 1] -> left[i] <= right[i]) /\
      (tied[n - 1] -> if may_tie then left[n] <= right[n] else left[n] < right[n] endif)
    endif;

% Replaces each absent element by the last present one before it. Halving keeps the recursion shallow.
function array[int] of any $T: mzn_fill_forward(array[int] of any $T: xs) =
  if length(xs) <= 1 then xs
  else
    let {
      int: half = length(xs) div 2;
      any: front = mzn_fill_forward([xs[i] | i in 1..half]);
    } in front ++ mzn_fill_forward([xs[half + 1] default front[half]] ++ [xs[i] | i in half + 2..length(xs)])
  endif;

% The elements that are present are in order.
predicate mzn_present_increasing(array[int] of any $T: xs, bool: strictly) =
  let {
    any: items = array1d(xs);
    any: last = mzn_fill_forward([items[i] | i in 1..length(xs) - 1]);
  } in forall(i in 2..length(xs))(if strictly then last[i - 1] < items[i] else last[i - 1] <= items[i] endif);

% Wherever `later` holds, `earlier` has held at some position before.
predicate mzn_precedes(array[int] of var bool: earlier, array[int] of var bool: later) =
  let { array[int] of var bool: seen = mzn_prefix_any([earlier[i] | i in 1..length(earlier) - 1]) } in
    forall(i in index_set(later))(later[i] -> seen[i - 1]);
