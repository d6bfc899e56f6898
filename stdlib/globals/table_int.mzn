include "table.mzn";

/** Deprecated: use `table`. */
predicate table_int(array[$$E] of var int: x, array[int, $$E] of int: t) = table(x, t);
