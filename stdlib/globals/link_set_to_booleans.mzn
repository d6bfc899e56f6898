include "fzn_link_set_to_booleans.mzn";

/** `bs[i]` holds exactly when `i` is in `s`. */
predicate link_set_to_booleans(var set of $$E: s, array[$$E] of var bool: bs) =
  assert(ub(s) subset index_set(bs), "link_set_to_booleans: each possible member of `s` must be an index of `bs`",
    fzn_link_set_to_booleans(s, bs));
