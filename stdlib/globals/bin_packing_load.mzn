include "fzn_bin_packing_load.mzn";
include "fzn_bin_packing_load_opt.mzn";
include "mzn_packing.mzn";

% Models count on this file to bring these too.
include "bin_packing_load_fn.mzn";

/**
 * Item `i` goes into `bin[i]`, unless that is absent, and `load[b]`, or element `b` of the result, is the `weight` in
 * bin `b`.
 */
predicate bin_packing_load(array[$$B] of var int: load, array[$$I] of var $$B: bin, array[$$I] of int: weight) =
  mzn_check_items("bin_packing_load", bin, weight) /\ fzn_bin_packing_load(load, bin, weight);

predicate bin_packing_load(array[$$B] of var int: load, array[$$I] of var opt $$B: bin, array[$$I] of int: weight) =
  mzn_check_items("bin_packing_load", bin, weight) /\ fzn_bin_packing_load_opt(load, bin, weight);
