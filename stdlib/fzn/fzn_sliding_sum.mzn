% Short windows are summed directly. Long ones are differences of prefix sums, which keeps the size linear and lets
% overlapping windows share what they know (Brand et al., "Encodings of the sequence constraint", 2007).

include "mzn_prefixes.mzn";

predicate fzn_sliding_sum(int: low, int: up, int: window_size, array[int] of var int: xs) =
  if window_size <= 8 then
    let { array[int] of var int: items = array1d(xs) } in
      forall(first in 1..length(xs) - window_size + 1)(sum(i in first..first + window_size - 1)(items[i]) in low..up)
  else
    let { array[int] of var int: sums = mzn_prefix_sums(xs) } in
      forall(last in window_size..length(xs))(sums[last] - sums[last - window_size] in low..up)
  endif;
