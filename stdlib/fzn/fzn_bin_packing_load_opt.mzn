% One weighted sum for each bin. The redundant total lets the loads bound each other.

include "mzn_packing.mzn";

predicate fzn_bin_packing_load_opt(
  array[int] of var int: load, array[int] of var opt int: bin, array[int] of int: weight
) =
  mzn_in_bins(bin, index_set(load)) /\ forall(b in index_set(load))(load[b] = mzn_load(bin, weight, b)) /\
  sum(load) = sum(i in index_set(bin))(weight[i] * bool2int(occurs(bin[i])));
