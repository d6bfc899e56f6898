% A Steiner tree with all the nodes chosen.

include "fzn_steiner.mzn";

predicate fzn_wst(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, array[int] of var bool: es,
  var int: weight_bound
) =
  fzn_steiner(N, E, from, to, w, [true | _ in 1..N], es, weight_bound);
