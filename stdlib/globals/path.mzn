include "fzn_dpath_enum.mzn";
include "fzn_dpath_int.mzn";
include "fzn_path_enum.mzn";
include "fzn_path_int.mzn";
include "mzn_graphs.mzn";

% Models count on this file to bring these too.
include "tree.mzn";

/** The `subgraph` is a simple path between `source` and `sink`, whatever the directions of its edges. */
predicate path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) =
  mzn_check_sized_graph("path", N, E, from, to, index_set(ns), es) /\
  fzn_path(N, E, from, to, source, sink, ns, es);

predicate path(
  array[int] of $$N: from, array[int] of $$N: to, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
  array[int] of var bool: es
) =
  mzn_check_graph("path", from, to, index_set(ns), es) /\ fzn_path(from, to, source, sink, ns, es);

/** The `subgraph` is a simple path whose edges lead from `source` to `sink`. */
predicate dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) =
  mzn_check_sized_graph("dpath", N, E, from, to, index_set(ns), es) /\
  fzn_dpath(N, E, from, to, source, sink, ns, es);

predicate dpath(
  array[int] of $$N: from, array[int] of $$N: to, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
  array[int] of var bool: es
) =
  mzn_check_graph("dpath", from, to, index_set(ns), es) /\ fzn_dpath(from, to, source, sink, ns, es);
