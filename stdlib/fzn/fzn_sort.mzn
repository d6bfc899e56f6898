% Batcher's odd-even merge sort as a network of minima and maxima. It has O(n log² n) of them and needs no permutation.

include "fzn_increasing_int.mzn";

function array[int] of var int: mzn_every_other(array[int] of var int: xs, int: parity) =
  [xs[i] | i in index_set(xs) where i mod 2 = parity];

function array[int] of var int: mzn_merged(array[int] of var int: xs, array[int] of var int: ys) =
  if length(xs) = 0 \/ length(ys) = 0 then xs ++ ys
  elseif length(xs) = 1 /\ length(ys) = 1 then [min(xs[1], ys[1]), max(xs[1], ys[1])]
  else
    let {
      array[int] of var int: odd = mzn_merged(mzn_every_other(xs, 1), mzn_every_other(ys, 1));
      array[int] of var int: even = mzn_merged(mzn_every_other(xs, 0), mzn_every_other(ys, 0));
      int: pairs = min(length(odd) - 1, length(even));
    } in
      [odd[1]] ++
      [x | i in 1..pairs, x in [min(even[i], odd[i + 1]), max(even[i], odd[i + 1])]] ++
      [even[i] | i in pairs + 1..length(even)] ++ [odd[i] | i in pairs + 2..length(odd)]
  endif;

function array[int] of var int: mzn_sorted(array[int] of var int: xs) =
  if length(xs) <= 1 then xs
  else mzn_merged(mzn_sorted(mzn_every_other(xs, 1)), mzn_sorted(mzn_every_other(xs, 0)))
  endif;

predicate fzn_sort(array[int] of var int: xs, array[int] of var int: ys) =
  array1d(ys) = mzn_sorted(array1d(xs)) /\ fzn_increasing_int(ys);
