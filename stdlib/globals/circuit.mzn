include "fzn_circuit.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";

/**
 * `xs[i]` is the node after `i` on one tour through all the nodes. A node whose element is absent is left out of the
 * tour.
 */
predicate circuit(array[$$E] of var $$E: xs) = if length(xs) = 0 then true else fzn_circuit(xs) endif;
