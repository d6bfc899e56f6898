% One equivalence for each pair of indices.

include "fzn_all_different_int.mzn";

predicate fzn_inverse_in_range(array[int] of var int: xs, array[int] of var int: ys) =
  forall(i in index_set(xs), j in index_set(ys))(xs[i] = j <-> ys[j] = i);

% A redundant constraint that a model may add: where `f` stays within the indices of `invf`, it has no value twice.
predicate strengthen_injection_for_inverse_in_range(array[int] of var int: f, array[int] of var int: invf) =
  if forall(j in f)(dom(j) subset index_set(invf)) then fzn_all_different_int(f) else true endif;
