include "fzn_disjoint.mzn";

/** `s` and `t` share no member. */
predicate disjoint(var set of $$E: s, var set of $$E: t) = fzn_disjoint(s, t);
