include "fzn_bin_packing_capa.mzn";
include "fzn_bin_packing_capa_opt.mzn";
include "mzn_packing.mzn";

/** Item `i` goes into `bin[i]`, unless that is absent, and the `weight` in each bin `b` is at most `capacity[b]`. */
predicate bin_packing_capa(array[$$B] of int: capacity, array[$$I] of var $$B: bin, array[$$I] of int: weight) =
  mzn_check_items("bin_packing_capa", bin, weight) /\
  assert(forall(c in capacity)(c >= 0), "bin_packing_capa: no capacity may be negative",
    fzn_bin_packing_capa(capacity, bin, weight));

predicate bin_packing_capa(array[$$B] of int: capacity, array[$$I] of var opt $$B: bin, array[$$I] of int: weight) =
  mzn_check_items("bin_packing_capa", bin, weight) /\
  assert(forall(c in capacity)(c >= 0), "bin_packing_capa: no capacity may be negative",
    fzn_bin_packing_capa_opt(capacity, bin, weight));
