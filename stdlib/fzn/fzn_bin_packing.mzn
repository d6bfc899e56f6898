% One weighted sum for each bin.

include "mzn_packing.mzn";

predicate fzn_bin_packing(int: capacity, array[int] of var int: bin, array[int] of int: weight) =
  mzn_within_capacity(capacity, bin, weight);
