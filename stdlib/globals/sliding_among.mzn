include "fzn_sliding_among_bool.mzn";
include "fzn_sliding_among_int.mzn";

% Models count on this file to bring these too.
include "sliding_sum.mzn";

/** In each run of `window_size` consecutive elements of `xs`, from `low` to `up` are in `values`, or equal `value`. */
predicate sliding_among(int: low, int: up, int: window_size, array[$X] of var $$E: xs, set of $$E: values) =
  fzn_sliding_among_int(low, up, window_size, array1d(xs), values);

predicate sliding_among(int: low, int: up, int: window_size, array[$X] of var bool: xs, bool: value) =
  fzn_sliding_among_bool(low, up, window_size, array1d(xs), value);
