include "fzn_partition_set.mzn";

% Models count on this file to bring these too.
include "all_disjoint.mzn";

/** Each member of `universe` is in exactly one set of `xs`, and the sets have no other members. */
predicate partition_set(array[$X] of var set of $$E: xs, set of $$E: universe) =
  fzn_partition_set(array1d(xs), universe);
