include "fzn_set_member.mzn";

/** Deprecated: use `y in x`. */
predicate set_member(var set of $$E: x, var $$E: y) = fzn_set_member(x, y);
