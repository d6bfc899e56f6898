include "fzn_range.mzn";

/** `image`, or the result, is the set of the values that `xs` has at the indices in `domain`. */
predicate range(array[$$X] of var $$Y: xs, var set of $$X: domain, var set of $$Y: image) =
  assert(ub(domain) subset index_set(xs), "range: each possible member of `domain` must be an index of `xs`",
    fzn_range(xs, domain, image));
