% Argument checks for automata and decision diagrams. `name` is the constraint that the model called.

% `targets` are the states that the table `d` leads to.
test mzn_check_automaton(
  string: name, int: Q, set of int: S, array[int, int] of any $T: d, set of int: targets, int: q0, set of int: F
) =
  assert(Q > 0, name ++ ": there must be at least one state") /\
  assert(card(S) > 0, name ++ ": there must be at least one symbol") /\
  assert(index_set_1of2(d) = 1..Q /\ index_set_2of2(d) = S,
    name ++ ": the transition table must have the index sets 1..\(Q) and \(S)") /\
  assert(targets subset 1..Q, name ++ ": the transition table must lead to states in 1..\(Q)") /\
  assert(q0 in 1..Q, name ++ ": the start state must be in 1..\(Q)") /\
  assert(F subset 1..Q, name ++ ": the accepting states must be in 1..\(Q)");

test mzn_check_diagram(
  string: name, int: depth, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) =
  assert(index_set(level) = 1..N, name ++ ": `level` must have the index set 1..N") /\
  assert(index_set(from) = 1..E /\ index_set(label) = 1..E /\ index_set(to) = 1..E,
    name ++ ": `from`, `label` and `to` must have the index set 1..E") /\
  assert(forall(e in 1..E)(from[e] in 1..N /\ to[e] in 0..N), name ++ ": each edge must join two of the nodes") /\
  assert(forall(e in 1..E)(level[from[e]] + 1 = if to[e] = 0 then depth + 1 else level[to[e]] endif),
    name ++ ": each edge must lead from one level to the next");
