include "fzn_roots.mzn";

/** `preimage`, or the result, is the set of the indices at which `xs` has a value in `image`. */
predicate roots(array[$$X] of var $$Y: xs, var set of $$X: preimage, var set of $$Y: image) =
  assert(ub(preimage) subset index_set(xs), "roots: each possible member of `preimage` must be an index of `xs`",
    fzn_roots(xs, preimage, image));
