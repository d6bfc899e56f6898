include "all_different.mzn";

/** The elements of `xs` differ from each other, but values in `except` may repeat. */
predicate all_different_except(array[$X] of var $$E: xs, set of $$E: except) = all_different(xs, except);

/** Another name for `all_different_except`. */
predicate alldifferent_except(array[$X] of var $$E: xs, set of $$E: except) = all_different(xs, except);
