% One weighted sum for each bin.

include "mzn_packing.mzn";

predicate fzn_bin_packing_capa(array[int] of int: capacity, array[int] of var int: bin, array[int] of int: weight) =
  mzn_in_bins(bin, index_set(capacity)) /\ forall(b in index_set(capacity))(mzn_load(bin, weight, b) <= capacity[b]);
