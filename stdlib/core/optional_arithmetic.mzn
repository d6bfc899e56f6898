% Arithmetic on optional numbers. The ordinary operators read an absent operand as their identity where they have one;
% the weak ones, written with `~`, are absent if either operand is.

/** The sum, with 0 for an absent operand. */
function var int: '+'(var opt int: x, var opt int: y) = (x default 0) + (y default 0);
function int: '+'(opt int: x, opt int: y) = (x default 0) + (y default 0);
function var float: '+'(var opt float: x, var opt float: y) = (x default 0.0) + (y default 0.0);
function float: '+'(opt float: x, opt float: y) = (x default 0.0) + (y default 0.0);

/** The product, with 1 for an absent operand. */
function var int: '*'(var opt int: x, var opt int: y) = (x default 1) * (y default 1);
function int: '*'(opt int: x, opt int: y) = (x default 1) * (y default 1);
function var float: '*'(var opt float: x, var opt float: y) = (x default 1.0) * (y default 1.0);
function float: '*'(opt float: x, opt float: y) = (x default 1.0) * (y default 1.0);

/** The difference, with 0 for an absent `y`, or the negation. It is absent if `x` is. */
function var int: '-'(var int: x, var opt int: y) = x - (y default 0);
function int: '-'(int: x, opt int: y) = x - (y default 0);
function var float: '-'(var float: x, var opt float: y) = x - (y default 0.0);
function float: '-'(float: x, opt float: y) = x - (y default 0.0);
function opt int: '-'(opt int: x, opt int: y) = if occurs(x) then deopt(x) - y else <> endif;
function opt float: '-'(opt float: x, opt float: y) = if occurs(x) then deopt(x) - y else <> endif;
function var opt int: '-'(var opt int: x, var opt int: y) = mzn_present_if(occurs(x), deopt(x) - y);
function var opt float: '-'(var opt float: x, var opt float: y) = mzn_present_if(occurs(x), deopt(x) - y);
function opt int: '-'(opt int: x) = if occurs(x) then -deopt(x) else <> endif;
function opt float: '-'(opt float: x) = if occurs(x) then -deopt(x) else <> endif;
function var opt int: '-'(var opt int: x) = mzn_present_if(occurs(x), -deopt(x));
function var opt float: '-'(var opt float: x) = mzn_present_if(occurs(x), -deopt(x));

/** The integer quotient, with 1 for an absent `y`. It is absent if `x` is. */
function var int: 'div'(var int: x, var opt int: y) = x div (y default 1);
function int: 'div'(int: x, opt int: y) = x div (y default 1);
function opt int: 'div'(opt int: x, opt int: y) = if occurs(x) then deopt(x) div y else <> endif;
function var opt int: 'div'(var opt int: x, var opt int: y) = mzn_present_if(occurs(x), deopt(x) div mzn_divisor(x, y));

/** The quotient, with 1 for an absent `y`. It is absent if `x` is. */
function var float: '/'(var float: x, var opt float: y) = x / (y default 1.0);
function float: '/'(float: x, opt float: y) = x / (y default 1.0);
function opt float: '/'(opt float: x, opt float: y) = if occurs(x) then deopt(x) / y else <> endif;
function var opt float: '/'(var opt float: x, var opt float: y) =
  mzn_present_if(occurs(x), deopt(x) / mzn_divisor(x, y));

/** The remainder, if both operands are present. */
function opt int: 'mod'(opt int: x, opt int: y) = if occurs(x) /\ occurs(y) then deopt(x) mod deopt(y) else <> endif;
function var opt int: 'mod'(var opt int: x, var opt int: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) mod mzn_divisor(x, y));

/** The sum, if both operands are present. */
function opt int: '~+'(opt int: x, opt int: y) = if occurs(x) /\ occurs(y) then deopt(x) + deopt(y) else <> endif;
function var opt int: '~+'(var opt int: x, var opt int: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) + deopt(y));
function opt float: '~+'(opt float: x, opt float: y) = if occurs(x) /\ occurs(y) then deopt(x) + deopt(y) else <> endif;
function var opt float: '~+'(var opt float: x, var opt float: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) + deopt(y));

/** The difference, if both operands are present. */
function opt int: '~-'(opt int: x, opt int: y) = if occurs(x) /\ occurs(y) then deopt(x) - deopt(y) else <> endif;
function var opt int: '~-'(var opt int: x, var opt int: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) - deopt(y));
function opt float: '~-'(opt float: x, opt float: y) = if occurs(x) /\ occurs(y) then deopt(x) - deopt(y) else <> endif;
function var opt float: '~-'(var opt float: x, var opt float: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) - deopt(y));

/** The product, if both operands are present. */
function opt int: '~*'(opt int: x, opt int: y) = if occurs(x) /\ occurs(y) then deopt(x) * deopt(y) else <> endif;
function var opt int: '~*'(var opt int: x, var opt int: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) * deopt(y));
function opt float: '~*'(opt float: x, opt float: y) = if occurs(x) /\ occurs(y) then deopt(x) * deopt(y) else <> endif;
function var opt float: '~*'(var opt float: x, var opt float: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) * deopt(y));

/** The integer quotient, if both operands are present. */
function opt int: '~div'(opt int: x, opt int: y) = if occurs(x) /\ occurs(y) then deopt(x) div deopt(y) else <> endif;
function var opt int: '~div'(var opt int: x, var opt int: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) div mzn_divisor(x, y));

/** The quotient, if both operands are present. */
function opt float: '~/'(opt float: x, opt float: y) = if occurs(x) /\ occurs(y) then deopt(x) / deopt(y) else <> endif;
function var opt float: '~/'(var opt float: x, var opt float: y) =
  mzn_present_if(occurs(x) /\ occurs(y), deopt(x) / mzn_divisor(x, y));

% Dividing by zero is undefined only if both operands are present.
function var int: mzn_divisor(var opt int: x, var opt int: y) =
  if occurs(x) /\ occurs(y) then deopt(y) else 1 endif;
function var float: mzn_divisor(var opt float: x, var opt float: y) =
  if occurs(x) /\ occurs(y) then deopt(y) else 1.0 endif;
