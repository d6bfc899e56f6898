include "fzn_seq_precede_chain_int.mzn";
include "fzn_seq_precede_chain_set.mzn";

/** Each value above 1 that occurs in `xs`, or in one of its sets, has the value below it at an earlier position. */
predicate seq_precede_chain(array[int] of var int: xs) = fzn_seq_precede_chain_int(array1d(xs));

predicate seq_precede_chain(array[int] of var set of int: xs) = fzn_seq_precede_chain_set(array1d(xs));
