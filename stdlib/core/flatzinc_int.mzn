% FlatZinc's constraints on integers, in terms of the operators, so that the one front end also reads .fzn files.

/** `x` equals `y`. */
predicate int_eq(var int: x, var int: y) = x = y;

/** `b` says whether `int_eq` holds. */
predicate int_eq_reif(var int: x, var int: y, var bool: b) = b <-> x = y;

/** If `b` is true, `int_eq` holds. */
predicate int_eq_imp(var int: x, var int: y, var bool: b) = b -> x = y;

/** `x` differs from `y`. */
predicate int_ne(var int: x, var int: y) = x != y;

/** `b` says whether `int_ne` holds. */
predicate int_ne_reif(var int: x, var int: y, var bool: b) = b <-> x != y;

/** If `b` is true, `int_ne` holds. */
predicate int_ne_imp(var int: x, var int: y, var bool: b) = b -> x != y;

/** `x` is at most `y`. */
predicate int_le(var int: x, var int: y) = x <= y;

/** `b` says whether `int_le` holds. */
predicate int_le_reif(var int: x, var int: y, var bool: b) = b <-> x <= y;

/** If `b` is true, `int_le` holds. */
predicate int_le_imp(var int: x, var int: y, var bool: b) = b -> x <= y;

/** `x` is less than `y`. */
predicate int_lt(var int: x, var int: y) = x < y;

/** `b` says whether `int_lt` holds. */
predicate int_lt_reif(var int: x, var int: y, var bool: b) = b <-> x < y;

/** If `b` is true, `int_lt` holds. */
predicate int_lt_imp(var int: x, var int: y, var bool: b) = b -> x < y;

/** The sum of `xs`, weighted by `as`, equals `y`. */
predicate int_lin_eq(array [int] of int: as, array [int] of var int: xs, int: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) = y;

/** `b` says whether `int_lin_eq` holds. */
predicate int_lin_eq_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) =
  b <-> sum(i in index_set(xs))(as[i] * xs[i]) = y;

/** If `b` is true, `int_lin_eq` holds. */
predicate int_lin_eq_imp(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) =
  b -> sum(i in index_set(xs))(as[i] * xs[i]) = y;

/** The sum of `xs`, weighted by `as`, differs from `y`. */
predicate int_lin_ne(array [int] of int: as, array [int] of var int: xs, int: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) != y;

/** `b` says whether `int_lin_ne` holds. */
predicate int_lin_ne_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) =
  b <-> sum(i in index_set(xs))(as[i] * xs[i]) != y;

/** If `b` is true, `int_lin_ne` holds. */
predicate int_lin_ne_imp(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) =
  b -> sum(i in index_set(xs))(as[i] * xs[i]) != y;

/** The sum of `xs`, weighted by `as`, is at most `y`. */
predicate int_lin_le(array [int] of int: as, array [int] of var int: xs, int: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) <= y;

/** `b` says whether `int_lin_le` holds. */
predicate int_lin_le_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) =
  b <-> sum(i in index_set(xs))(as[i] * xs[i]) <= y;

/** If `b` is true, `int_lin_le` holds. */
predicate int_lin_le_imp(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) =
  b -> sum(i in index_set(xs))(as[i] * xs[i]) <= y;

/** `z` is the sum of `x` and `y`. */
predicate int_plus(var int: x, var int: y, var int: z) = z = x + y;

/** `z` is the product of `x` and `y`. */
predicate int_times(var int: x, var int: y, var int: z) = z = x * y;

/** `y` is the absolute value of `x`. */
predicate int_abs(var int: x, var int: y) = y = abs(x);

/** `z` is the lesser of `x` and `y`. */
predicate int_min(var int: x, var int: y, var int: z) = z = min(x, y);

/** `z` is the greater of `x` and `y`. */
predicate int_max(var int: x, var int: y, var int: z) = z = max(x, y);

/** `m` is the least element of `xs`. */
predicate array_int_minimum(var int: m, array [int] of var int: xs) = m = min(xs);

/** `m` is the greatest element of `xs`. */
predicate array_int_maximum(var int: m, array [int] of var int: xs) = m = max(xs);

/** `z` is `x` divided by `y`, rounded towards zero. */
predicate int_div(var int: x, var int: y, var int: z) = z = x div y;

/** `z` is the remainder of `x` divided by `y`, with the sign of `x`. */
predicate int_mod(var int: x, var int: y, var int: z) = z = x mod y;

/** `z` is `x` to the power `y`. */
predicate int_pow(var int: x, var int: y, var int: z) = z = pow(x, y);

/** `z` is `x` to the fixed power `y`. */
predicate int_pow_fixed(var int: x, int: y, var int: z) = z = pow(x, y);

/** `y` is the element of the fixed array `xs` at position `idx`, from 1. */
predicate array_int_element(var int: idx, array [int] of int: xs, var int: y) = y = array1d(xs)[idx];

/** `y` is the element of `xs` at position `idx`, from 1. */
predicate array_var_int_element(var int: idx, array [int] of var int: xs, var int: y) = y = array1d(xs)[idx];

/** `y` is `xs[idx]`. */
predicate array_var_int_element_nonshifted(var int: idx, array [int] of var int: xs, var int: y) = y = xs[idx];

/** `y` is `xs[idx1, idx2]`. */
predicate array_var_int_element2d_nonshifted(
  var int: idx1, var int: idx2, array [int, int] of var int: xs, var int: y
) = y = xs[idx1, idx2];
