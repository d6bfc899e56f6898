include "fzn_member_set.mzn";

/** Deprecated: use `member`. */
predicate member_set(array[int] of var set of $$E: x, var set of $$E: y) = fzn_member_set(x, y);
