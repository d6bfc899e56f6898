% One weighted sum for each bin.

include "mzn_packing.mzn";

predicate fzn_bin_packing_opt(int: capacity, array[int] of var opt int: bin, array[int] of int: weight) =
  mzn_within_capacity(capacity, bin, weight);
