include "fzn_subcircuit.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";

/** `xs[i]` is the node after `i` on one tour through some of the nodes. A node that is left out has `xs[i] = i`. */
predicate subcircuit(array[$$E] of var $$E: xs) = if length(xs) = 0 then true else fzn_subcircuit(xs) endif;
