include "all_different.mzn";

/** The elements of `xs` differ from each other, but 0 may repeat. */
predicate all_different_except_0(array[$X] of var int: xs) = all_different(xs, {0});

/** Another name for `all_different_except_0`. */
predicate alldifferent_except_0(array[$X] of var int: xs) = all_different(xs, {0});
