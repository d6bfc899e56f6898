include "fzn_sliding_sum.mzn";

/** Each run of `window_size` consecutive elements of `xs` has a sum from `low` to `up`. */
predicate sliding_sum(int: low, int: up, int: window_size, array[$$E] of var int: xs) =
  fzn_sliding_sum(low, up, window_size, array1d(xs));
