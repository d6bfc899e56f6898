include "fzn_inverse_set.mzn";

/** `f` and `invf` are inverse relations: `j` is in `f[i]` exactly when `i` is in `invf[j]`. */
predicate inverse_set(array[$$X] of var set of $$Y: f, array[$$Y] of var set of $$X: invf) = fzn_inverse_set(f, invf);
