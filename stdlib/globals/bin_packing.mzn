include "fzn_bin_packing.mzn";
include "fzn_bin_packing_opt.mzn";
include "mzn_packing.mzn";

% Models count on this file to bring these too.
include "bin_packing_capa.mzn";

/** Item `i` goes into `bin[i]`, unless that is absent, and the `weight` in each bin is at most `capacity`. */
predicate bin_packing(int: capacity, array[$$I] of var $$B: bin, array[$$I] of int: weight) =
  mzn_check_items("bin_packing", bin, weight) /\
  assert(capacity >= 0, "bin_packing: the capacity must not be negative", fzn_bin_packing(capacity, bin, weight));

predicate bin_packing(int: capacity, array[$$I] of var opt $$B: bin, array[$$I] of int: weight) =
  mzn_check_items("bin_packing", bin, weight) /\
  assert(capacity >= 0, "bin_packing: the capacity must not be negative", fzn_bin_packing_opt(capacity, bin, weight));
