include "fzn_arg_max_bool.mzn";

/** Deprecated: use `maximum_arg`. */
predicate maximum_arg_bool(array[$$E] of var bool: x, var $$E: i) = fzn_maximum_arg_bool(x, i);
