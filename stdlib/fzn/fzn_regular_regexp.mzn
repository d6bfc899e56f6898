% The smallest deterministic automaton of the expression.

include "regular.mzn";

predicate fzn_regular(array[int] of var int: xs, string: regexp) =
  assert(forall(x in xs)(has_bounds(x)), "regular: a regular expression needs bounded variables",
    let {
      set of int: symbols = if length(xs) = 0 then 1..1 else dom_bounds_array(xs) endif;
      tuple(array[int, int] of int, set of int): automaton = mzn_regex_automaton(symbols, regexp);
    } in regular(xs, card(index_set_1of2(automaton.1)), symbols, automaton.1, 1, automaton.2));
