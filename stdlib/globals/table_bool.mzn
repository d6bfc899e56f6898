include "table.mzn";

/** Deprecated: use `table`. */
predicate table_bool(array[$$E] of var bool: x, array[int, $$E] of bool: t) = table(x, t);
