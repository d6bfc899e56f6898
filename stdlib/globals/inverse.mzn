include "fzn_inverse.mzn";
include "fzn_inverse_opt.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";

/**
 * `f` and `invf` are inverse functions: `f[i] = j` exactly when `invf[j] = i`. An absent element is paired with
 * nothing. The function gives `invf`, indexed from the least to the greatest value that `f` can take.
 */
predicate inverse(array[$$X] of var $$Y: f, array[$$Y] of var $$X: invf) = fzn_inverse(f, invf);

predicate inverse(array[$$X] of var opt $$Y: f, array[$$Y] of var opt $$X: invf) = fzn_inverse_opt(f, invf);
