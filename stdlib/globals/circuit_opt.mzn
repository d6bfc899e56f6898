% `circuit` for optional variables.

include "fzn_circuit_opt.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";
include "subcircuit.mzn";

predicate circuit(array[$$E] of var opt $$E: xs) = if length(xs) = 0 then true else fzn_circuit_opt(xs) endif;
