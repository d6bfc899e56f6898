% Arithmetic beyond the operators, and conversions between Booleans, integers and floats.

/** The absolute value of `x`. */
function int: abs(int: x);
function var int: abs(var int: x);
function opt int: abs(opt int: x);
function float: abs(float: x);
function var float: abs(var float: x);
function opt float: abs(opt float: x);
function var opt int: abs(var opt int: x) = mzn_present_if(occurs(x), abs(deopt(x)));
function var opt float: abs(var opt float: x) = mzn_present_if(occurs(x), abs(deopt(x)));

/** The sum of the elements of `x` that are present. */
function int: sum(array [$T] of int: x);
function float: sum(array [$T] of float: x);
function var int: sum(array [$T] of var int: x);
function var float: sum(array [$T] of var float: x);
function var int: sum(array [int] of var opt int: x) = sum(v in x)(v default 0);
function int: sum(array [int] of opt int: x) = sum(v in x)(v default 0);
function var float: sum(array [int] of var opt float: x) = sum(v in x)(v default 0.0);
function float: sum(array [int] of opt float: x) = sum(v in x)(v default 0.0);

/** The product of the elements of `x` that are present. */
function int: product(array [$T] of int: x);
function var int: product(array [$T] of var int: x);
function float: product(array [$T] of float: x);
function var float: product(array [$T] of var float: x);
function int: product(array [$T] of opt int: x);
function float: product(array [$T] of opt float: x);
function var int: product(array [$T] of var opt int: x) = product(v in x)(v default 1);
function var float: product(array [$T] of var opt float: x) = product(v in x)(v default 1.0);

/** The number of elements of `xs` that are true. */
function int: count(array [$T] of bool: xs) = sum(xs);
function var int: count(array [$T] of var bool: xs) = sum(xs);
function var int: count(array [$T] of var opt bool: xs) = sum(v in xs)(v default false);

/** `x` to the power `y`. For integers, a negative `y` gives `1 div pow(x, -y)`. */
function int: pow(int: x, int: y);
function var int: pow(var int: x, int: y);
function var int: pow(var int: x, var int: y);
function float: pow(float: x, float: y);
function var float: pow(var float: x, var float: y) :: promise_total =
  if is_fixed(x) /\ is_fixed(y) then pow(fix(x), fix(y))
  elseif is_fixed(y) /\ fix(y) in {0.0, 1.0, 2.0} then product(i in 1..round(fix(y)))(x)
  else let { var float: z; constraint float_pow(x, y, z) } in z
  endif;

/** The greatest integer that is at most `x`. */
function int: floor(float: x);
function var int: floor(var float: x) :: promise_total =
  if is_fixed(x) then floor(fix(x))
  else
    let {
      set of int: range = if has_bounds(x) then floor(lb(x))..floor(ub(x)) else -infinity..infinity endif;
      var range: y;
      constraint y <= x /\ x < y + 1;
    } in y
  endif;

/** The least integer that is at least `x`. */
function int: ceil(float: x);
function var int: ceil(var float: x) = -floor(-x);

/** The integer nearest to `x`; halves go away from zero. */
function int: round(float: x);
function var int: round(var float: x) =
  if is_fixed(x) then round(fix(x)) elseif x >= 0.0 then floor(x + 0.5) else ceil(x - 0.5) endif;

/** 1 for true and 0 for false. */
function var int: bool2int(var bool: x);
function int: bool2int(bool: x);
function opt int: bool2int(opt bool: x);
function var opt int: bool2int(var opt bool: x);
function array [$T] of var int: bool2int(array [$T] of var bool: x);
function set of int: bool2int(set of bool: b);
function array [$T] of int: bool2int(array [$T] of bool: x);
function array [$T] of set of int: bool2int(array [$T] of set of bool: x);
function array [$T] of opt int: bool2int(array [$T] of opt bool: x);
function array [$T] of var opt int: bool2int(array [$T] of var opt bool: x);

/** 1.0 for true and 0.0 for false. */
function float: bool2float(bool: x);
function opt float: bool2float(opt bool: x);
function array [$T] of float: bool2float(array [$T] of bool: x);
function array [$T] of var float: bool2float(array [$T] of var bool: x);
function var float: bool2float(var bool: x);
function var opt float: bool2float(var opt bool: x);
function array [$T] of opt float: bool2float(array [$T] of opt bool: x);
function array [$T] of var opt float: bool2float(array [$T] of var opt bool: x);

/** `x` as a float. */
function var float: int2float(var int: x);
function float: int2float(int: x);
function opt float: int2float(opt int: x);
function var opt float: int2float(var opt int: x);
function array [$T] of float: int2float(array [$T] of int: x);
function array [$T] of opt float: int2float(array [$T] of opt int: x);
function array [$T] of var float: int2float(array [$T] of var int: x);
function array [$T] of var opt float: int2float(array [$T] of var opt int: x);

/** A range that holds every value of `x div y`. */
function set of int: compute_div_bounds(var int: x, var int: y) =
  if not (has_bounds(x) /\ has_bounds(y)) then -infinity..infinity
  else '..'({a div b | a in mzn_critical_values(x), b in mzn_critical_values(y) where b != 0})
  endif;

/** A range that holds every value of `x / y`. */
function set of float: compute_float_div_bounds(var float: x, var float: y) =
  if has_bounds(x) /\ has_bounds(y) /\ (lb(y) > 0.0 \/ ub(y) < 0.0) then
    let { any: corners = [a / b | a in [lb(x), ub(x)], b in [lb(y), ub(y)]] } in min(corners)..max(corners)
  else -infinity..infinity
  endif;

/** A range that holds every value of `x mod y`. */
function set of int: compute_mod_bounds(var int: x, var int: y) =
  let { int: most = if has_bounds(y) then max(abs(lb(y)), abs(ub(y))) - 1 else infinity endif } in
  max(min(lb(x), 0), -most)..min(max(ub(x), 0), most);

/** A range that holds every value of `pow(x, y)`. */
function set of int: compute_pow_bounds(var int: x, var int: y) =
  if not (has_bounds(x) /\ has_bounds(y)) then -infinity..infinity
  else '..'({pow(a, b) | a in mzn_critical_values(x), b in mzn_critical_values(y) where a != 0 \/ b >= 0})
  endif;

% The values of a bounded operand at which a quotient or a power can be extreme.
function set of int: mzn_critical_values(var int: x) =
  ({lb(x), lb(x) + 1, ub(x) - 1, ub(x)} union -2..2) intersect lb(x)..ub(x);
