include "fzn_regular_nfa.mzn";
include "mzn_automaton_checks.mzn";

/** As `regular`, for a nondeterministic automaton: `d[q, s]` is the set of the states that it may go to. */
predicate regular_nfa(
  array[$$X] of var $$Val: xs, array[$$State, $$Val] of set of $$State: d, $$State: q0, set of $$State: F
) =
  let {
    int: shift = min(index_set_1of2(d)) - 1;
    int: states = card(index_set_1of2(d));
    set of int: symbols = index_set_2of2(d);
    array[int, int] of set of int: next = array2d(1..states, symbols, [{q - shift | q in targets} | targets in d]);
  } in regular_nfa(array1d(xs), states, symbols, next, q0 - shift, {q - shift | q in F});

predicate regular_nfa(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of set of int: d, int: q0, set of int: F
) =
  regular_nfa(xs, Q, 1..S, d, q0, F);

predicate regular_nfa(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of set of int: d, int: q0, set of int: F
) =
  mzn_check_automaton("regular_nfa", Q, S, d, array_union(d), q0, F) /\
  if min(S) = 1 then fzn_regular_nfa(xs, Q, max(S), d, q0, F) else fzn_regular_nfa(xs, Q, S, d, q0, F) endif;
