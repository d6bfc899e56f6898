% A Steiner tree with all the nodes chosen.

include "fzn_dsteiner.mzn";

predicate fzn_dwst(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: es, var int: weight_bound
) =
  fzn_dsteiner(N, E, from, to, w, root, [true | _ in 1..N], es, weight_bound);
