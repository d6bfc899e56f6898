% FlatZinc's constraints on Booleans, in terms of the operators.

/** `x` equals `y`. */
predicate bool_eq(var bool: x, var bool: y) = x = y;

/** `b` says whether `bool_eq` holds. */
predicate bool_eq_reif(var bool: x, var bool: y, var bool: b) = b <-> x = y;

/** If `b` is true, `bool_eq` holds. */
predicate bool_eq_imp(var bool: x, var bool: y, var bool: b) = b -> x = y;

/** `x` is at most `y`. */
predicate bool_le(var bool: x, var bool: y) = x <= y;

/** `b` says whether `bool_le` holds. */
predicate bool_le_reif(var bool: x, var bool: y, var bool: b) = b <-> x <= y;

/** If `b` is true, `bool_le` holds. */
predicate bool_le_imp(var bool: x, var bool: y, var bool: b) = b -> x <= y;

/** `x` is less than `y`. */
predicate bool_lt(var bool: x, var bool: y) = x < y;

/** `b` says whether `bool_lt` holds. */
predicate bool_lt_reif(var bool: x, var bool: y, var bool: b) = b <-> x < y;

/** If `b` is true, `bool_lt` holds. */
predicate bool_lt_imp(var bool: x, var bool: y, var bool: b) = b -> x < y;

/** `y` is the negation of `x`; or, as a function, the negation of `b`. */
predicate bool_not(var bool: x, var bool: y) = x != y;
predicate bool_not(var bool: b) = not b;

/** `b` says whether both `x` and `y` are true. */
predicate bool_and(var bool: x, var bool: y, var bool: b) = b <-> x /\ y;

/** If `b` is true, both `x` and `y` are true. */
predicate bool_and_imp(var bool: x, var bool: y, var bool: b) = b -> x /\ y;

/** `b` says whether `x` or `y` is true. */
predicate bool_or(var bool: x, var bool: y, var bool: b) = b <-> x \/ y;

/** If `b` is true, `x` or `y` is true. */
predicate bool_or_imp(var bool: x, var bool: y, var bool: b) = b -> x \/ y;

/** `b` says whether exactly one of `x` and `y` is true. */
predicate bool_xor(var bool: x, var bool: y, var bool: b) = b <-> (x xor y);
predicate bool_xor(var bool: x, var bool: y) = x xor y;

/** If `b` is true, exactly one of `x` and `y` is true. */
predicate bool_xor_imp(var bool: x, var bool: y, var bool: b) = b -> (x xor y);

/** `b` says whether all of `xs` are true. */
predicate array_bool_and(array [int] of var bool: xs, var bool: b) = b <-> forall(xs);

/** If `b` is true, all of `xs` are true. */
predicate array_bool_and_imp(array [int] of var bool: xs, var bool: b) = b -> forall(xs);

/** `b` says whether one of `xs` is true. */
predicate array_bool_or(array [int] of var bool: xs, var bool: b) = b <-> exists(xs);

/** If `b` is true, one of `xs` is true. */
predicate array_bool_or_imp(array [int] of var bool: xs, var bool: b) = b -> exists(xs);

/** An odd number of `xs` is true. */
predicate array_bool_xor(array [int] of var bool: xs) = xorall(xs);

/** `b` says whether `array_bool_xor` holds. */
predicate array_bool_xor_reif(array [int] of var bool: xs, var bool: b) = b <-> xorall(xs);

/** If `b` is true, `array_bool_xor` holds. */
predicate array_bool_xor_imp(array [int] of var bool: xs, var bool: b) = b -> xorall(xs);

/** One of `xs` is true, or one of `ys` is false. */
predicate bool_clause(array [int] of var bool: xs, array [int] of var bool: ys) = clause(xs, ys);

/** `b` says whether `bool_clause` holds. */
predicate bool_clause_reif(array [int] of var bool: xs, array [int] of var bool: ys, var bool: b) =
  b <-> clause(xs, ys);

/** If `b` is true, `bool_clause` holds. */
predicate bool_clause_imp(array [int] of var bool: xs, array [int] of var bool: ys, var bool: b) = b -> clause(xs, ys);

/** The sum of `xs`, weighted by `as`, equals `y`. */
predicate bool_lin_eq(array [int] of int: as, array [int] of var bool: xs, var int: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) = y;

/** The sum of `xs`, weighted by `as`, is at most `y`. */
predicate bool_lin_le(array [int] of int: as, array [int] of var bool: xs, int: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) <= y;

% As a constraint: `y` is 1 if `x` is true, and otherwise 0.
predicate bool2int(var bool: x, var int: y) = y = bool2int(x);

/** `y` is the element of the fixed array `xs` at position `idx`, from 1. */
predicate array_bool_element(var int: idx, array [int] of bool: xs, var bool: y) = y = array1d(xs)[idx];

/** `y` is the element of `xs` at position `idx`, from 1. */
predicate array_var_bool_element(var int: idx, array [int] of var bool: xs, var bool: y) = y = array1d(xs)[idx];

/** `y` is `xs[idx]`. */
predicate array_var_bool_element_nonshifted(var int: idx, array [int] of var bool: xs, var bool: y) = y = xs[idx];

/** `y` is `xs[idx1, idx2]`. */
predicate array_var_bool_element2d_nonshifted(
  var int: idx1, var int: idx2, array [int, int] of var bool: xs, var bool: y
) = y = xs[idx1, idx2];
