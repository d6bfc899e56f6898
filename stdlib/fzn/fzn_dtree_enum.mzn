% The root reaches each node, and one edge enters each node but the root.

include "fzn_dreachable_enum.mzn";
include "mzn_graphs.mzn";

predicate fzn_dtree(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns, array[int] of var bool: es
) =
  fzn_dreachable(from, to, root, ns, es) /\
  forall(n in index_set(ns))(mzn_degree(to, es, n) + bool2int(root = n) = bool2int(ns[n]));
