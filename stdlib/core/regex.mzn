% The builtins behind `regular` with a regular expression.

% The expression, with each member of the enum of `examples` written as its number.
function string: mzn_regex_numbered(array[int] of $$E: examples, string: regexp);

% The transition table and the accepting states of the smallest deterministic automaton. It starts in state 1.
function tuple(array[int, int] of int, set of int): mzn_regex_automaton(set of int: symbols, string: regexp);
