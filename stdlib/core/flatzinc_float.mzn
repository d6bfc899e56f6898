% FlatZinc's constraints on floats. Those without a body are left to the solver.

/** `x` equals `y`. */
predicate float_eq(var float: x, var float: y) = x = y;

/** `b` says whether `float_eq` holds. */
predicate float_eq_reif(var float: x, var float: y, var bool: b) = b <-> x = y;

/** If `b` is true, `float_eq` holds. */
predicate float_eq_imp(var float: x, var float: y, var bool: b) = b -> x = y;

/** `x` differs from `y`. */
predicate float_ne(var float: x, var float: y) = x != y;

/** `b` says whether `float_ne` holds. */
predicate float_ne_reif(var float: x, var float: y, var bool: b) = b <-> x != y;

/** If `b` is true, `float_ne` holds. */
predicate float_ne_imp(var float: x, var float: y, var bool: b) = b -> x != y;

/** `x` is at most `y`. */
predicate float_le(var float: x, var float: y) = x <= y;

/** `b` says whether `float_le` holds. */
predicate float_le_reif(var float: x, var float: y, var bool: b) = b <-> x <= y;

/** If `b` is true, `float_le` holds. */
predicate float_le_imp(var float: x, var float: y, var bool: b) = b -> x <= y;

/** `x` is less than `y`. */
predicate float_lt(var float: x, var float: y) = x < y;

/** `b` says whether `float_lt` holds. */
predicate float_lt_reif(var float: x, var float: y, var bool: b) = b <-> x < y;

/** If `b` is true, `float_lt` holds. */
predicate float_lt_imp(var float: x, var float: y, var bool: b) = b -> x < y;

/** The sum of `xs`, weighted by `as`, equals `y`. */
predicate float_lin_eq(array [int] of float: as, array [int] of var float: xs, float: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) = y;

/** `b` says whether `float_lin_eq` holds. */
predicate float_lin_eq_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b <-> sum(i in index_set(xs))(as[i] * xs[i]) = y;

/** If `b` is true, `float_lin_eq` holds. */
predicate float_lin_eq_imp(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b -> sum(i in index_set(xs))(as[i] * xs[i]) = y;

/** The sum of `xs`, weighted by `as`, differs from `y`. */
predicate float_lin_ne(array [int] of float: as, array [int] of var float: xs, float: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) != y;

/** `b` says whether `float_lin_ne` holds. */
predicate float_lin_ne_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b <-> sum(i in index_set(xs))(as[i] * xs[i]) != y;

/** If `b` is true, `float_lin_ne` holds. */
predicate float_lin_ne_imp(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b -> sum(i in index_set(xs))(as[i] * xs[i]) != y;

/** The sum of `xs`, weighted by `as`, is at most `y`. */
predicate float_lin_le(array [int] of float: as, array [int] of var float: xs, float: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) <= y;

/** `b` says whether `float_lin_le` holds. */
predicate float_lin_le_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b <-> sum(i in index_set(xs))(as[i] * xs[i]) <= y;

/** If `b` is true, `float_lin_le` holds. */
predicate float_lin_le_imp(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b -> sum(i in index_set(xs))(as[i] * xs[i]) <= y;

/** The sum of `xs`, weighted by `as`, is less than `y`. */
predicate float_lin_lt(array [int] of float: as, array [int] of var float: xs, float: y) =
  sum(i in index_set(xs))(as[i] * xs[i]) < y;

/** `b` says whether `float_lin_lt` holds. */
predicate float_lin_lt_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b <-> sum(i in index_set(xs))(as[i] * xs[i]) < y;

/** If `b` is true, `float_lin_lt` holds. */
predicate float_lin_lt_imp(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) =
  b -> sum(i in index_set(xs))(as[i] * xs[i]) < y;

/** `z` is the sum of `x` and `y`. */
predicate float_plus(var float: x, var float: y, var float: z) = z = x + y;

/** `z` is the product of `x` and `y`. */
predicate float_times(var float: x, var float: y, var float: z) = z = x * y;

/** `y` is the absolute value of `x`. */
predicate float_abs(var float: x, var float: y) = y = abs(x);

/** `z` is the lesser of `x` and `y`. */
predicate float_min(var float: x, var float: y, var float: z) = z = min(x, y);

/** `z` is the greater of `x` and `y`. */
predicate float_max(var float: x, var float: y, var float: z) = z = max(x, y);

/** `m` is the least element of `xs`. */
predicate array_float_minimum(var float: m, array [int] of var float: xs) = m = min(xs);

/** `m` is the greatest element of `xs`. */
predicate array_float_maximum(var float: m, array [int] of var float: xs) = m = max(xs);

/** `z` is `x` divided by `y`. */
predicate float_div(var float: x, var float: y, var float: z) = z = x / y;

/** `x` is from `l` to `u`. */
predicate float_in(var float: x, float: l, float: u) = l <= x /\ x <= u;

/** `b` says whether `float_in` holds. */
predicate float_in_reif(var float: x, float: l, float: u, var bool: b) = b <-> l <= x /\ x <= u;

/** If `b` is true, `float_in` holds. */
predicate float_in_imp(var float: x, float: l, float: u, var bool: b) = b -> l <= x /\ x <= u;

/** `x` is in `s`. */
predicate float_set_in(var float: x, set of float: s) = x in s;

/** `x` is in one of the ranges whose ends `as` lists. */
predicate float_dom(var float: x, array [int] of float: as) =
  let { any: ends = array1d(as) } in exists(i in 1..length(as) div 2)(x in ends[2 * i - 1]..ends[2 * i]);

/** `y` is `ceil(x)`. */
predicate float_ceil(var float: x, var int: y) = y = ceil(x);

/** `y` is `floor(x)`. */
predicate float_floor(var float: x, var int: y) = y = floor(x);

/** `y` is `round(x)`. */
predicate float_round(var float: x, var int: y) = y = round(x);

% As a constraint: `y` equals `x`.
predicate int2float(var int: x, var float: y) = y = int2float(x);

/** `y` is the element of the fixed array `xs` at position `idx`, from 1. */
predicate array_float_element(var int: idx, array [int] of float: xs, var float: y) = y = array1d(xs)[idx];

/** `y` is the element of `xs` at position `idx`, from 1. */
predicate array_var_float_element(var int: idx, array [int] of var float: xs, var float: y) = y = array1d(xs)[idx];

/** `y` is `xs[idx]`. */
predicate array_var_float_element_nonshifted(var int: idx, array [int] of var float: xs, var float: y) = y = xs[idx];

/** `y` is `xs[idx1, idx2]`. */
predicate array_var_float_element2d_nonshifted(
  var int: idx1, var int: idx2, array [int, int] of var float: xs, var float: y
) = y = xs[idx1, idx2];

/** `z` is `x` to the power `y`. */
predicate float_pow(var float: x, var float: y, var float: z);

/** `y` is `sqrt(x)`. */
predicate float_sqrt(var float: x, var float: y);

/** `y` is `exp(x)`. */
predicate float_exp(var float: x, var float: y);

/** `y` is `ln(x)`. */
predicate float_ln(var float: x, var float: y);

/** `y` is `log2(x)`. */
predicate float_log2(var float: x, var float: y);

/** `y` is `log10(x)`. */
predicate float_log10(var float: x, var float: y);

/** `y` is `sin(x)`. */
predicate float_sin(var float: x, var float: y);

/** `y` is `cos(x)`. */
predicate float_cos(var float: x, var float: y);

/** `y` is `tan(x)`. */
predicate float_tan(var float: x, var float: y);

/** `y` is `asin(x)`. */
predicate float_asin(var float: x, var float: y);

/** `y` is `acos(x)`. */
predicate float_acos(var float: x, var float: y);

/** `y` is `atan(x)`. */
predicate float_atan(var float: x, var float: y);

/** `y` is `sinh(x)`. */
predicate float_sinh(var float: x, var float: y);

/** `y` is `cosh(x)`. */
predicate float_cosh(var float: x, var float: y);

/** `y` is `tanh(x)`. */
predicate float_tanh(var float: x, var float: y);

/** `y` is `asinh(x)`. */
predicate float_asinh(var float: x, var float: y);

/** `y` is `acosh(x)`. */
predicate float_acosh(var float: x, var float: y);

/** `y` is `atanh(x)`. */
predicate float_atanh(var float: x, var float: y);
