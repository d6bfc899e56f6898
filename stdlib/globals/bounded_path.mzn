include "fzn_bounded_dpath_enum.mzn";
include "fzn_bounded_dpath_int.mzn";
include "fzn_bounded_path_enum.mzn";
include "fzn_bounded_path_int.mzn";
include "mzn_graphs.mzn";

% Models count on this file to bring these too.
include "path.mzn";

/** As `path`, and `weight_bound` is the sum of the weights `w` of the chosen edges. */
predicate bounded_path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  mzn_check_sized_graph("bounded_path", N, E, from, to, index_set(ns), es) /\
  mzn_check_weights("bounded_path", w, es) /\ fzn_bounded_path(N, E, from, to, w, source, sink, ns, es, weight_bound);

predicate bounded_path(
  array[int] of $$N: from, array[int] of $$N: to, array[int] of int: w, var $$N: source, var $$N: sink,
  array[$$N] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  mzn_check_graph("bounded_path", from, to, index_set(ns), es) /\ mzn_check_weights("bounded_path", w, es) /\
  fzn_bounded_path(from, to, w, source, sink, ns, es, weight_bound);

/** As `dpath`, and `weight_bound` is the sum of the weights `w` of the chosen edges. */
predicate bounded_dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  mzn_check_sized_graph("bounded_dpath", N, E, from, to, index_set(ns), es) /\
  mzn_check_weights("bounded_dpath", w, es) /\ fzn_bounded_dpath(N, E, from, to, w, source, sink, ns, es, weight_bound);

predicate bounded_dpath(
  array[int] of $$N: from, array[int] of $$N: to, array[int] of int: w, var $$N: source, var $$N: sink,
  array[$$N] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  mzn_check_graph("bounded_dpath", from, to, index_set(ns), es) /\ mzn_check_weights("bounded_dpath", w, es) /\
  fzn_bounded_dpath(from, to, w, source, sink, ns, es, weight_bound);
