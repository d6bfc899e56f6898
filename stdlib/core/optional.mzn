% Optional values: testing and unwrapping them, and logic and comparisons on them.

/** Whether `x` is present. */
test occurs($T: x);
test occurs(var $T: x);
test occurs(set of $$T: x);
test occurs(var set of $$T: x);
test occurs(opt $T: x);
predicate occurs(var opt bool: x);
predicate occurs(var opt $$E: x);
predicate occurs(var opt float: x);

/** Whether `x` is absent. */
test absent($T: x);
test absent(var $T: x);
test absent(set of $$T: x);
test absent(var set of $$T: x);
test absent(opt $T: x);
predicate absent(var opt bool: x);
predicate absent(var opt $$E: x);
predicate absent(var opt float: x);

/** The value of `x`. For an absent parameter this is undefined; for an absent variable it is some value of the type. */
function $$T: deopt(opt $$T: x);
function $T: deopt(opt $T: x);
function array [$$U] of $$T: deopt(array [$$U] of opt $$T: x);
function array [$$U] of $T: deopt(array [$$U] of opt $T: x);
function var $T: deopt(var $T: x);
function $T: deopt($T: x);
function array [$U] of var $T: deopt(array [$U] of var $T: x);
function array [$$U] of var bool: deopt(array [$$U] of var opt bool: x);
function array [$$U] of var $$E: deopt(array [$$U] of var opt $$E: x);
function array [$$U] of var float: deopt(array [$$U] of var opt float: x);
predicate deopt(var opt bool: x);
function var $$E: deopt(var opt $$E: x);
function var float: deopt(var opt float: x);

% `x` if `condition` holds, and otherwise absent.
function var opt $T: mzn_present_if(var bool: condition, var $T: x);

/** `dx` if `b` holds, and otherwise absent. */
function opt $T: reverse_map_var_opt(bool: b, $T: dx) = if b then dx else <> endif;
function var opt $T: reverse_map_var_opt(var bool: b, var $T: dx) = mzn_present_if(b, dx);

/** Whether 0 is a value that `x`, or an element of it, can have when present. */
test had_zero(var opt $$E: x);
test had_zero(opt $$E: x);
test had_zero(array [int] of var opt $$E: x) = exists(v in x)(had_zero(v));

/** `x` as an objective, under which absence is worse than any value. `direction` is true for maximising. */
function var int: objective_deopt_(var opt int: x, bool: direction) =
  if is_fixed(occurs(x)) then x default 0
  else
    assert(
      has_bounds(deopt(x)), "an optional objective needs bounds",
      x default if direction then lb(x) - 1 else ub(x) + 1 endif
    )
  endif;

/** The negation, which is absent if `x` is. */
function opt bool: 'not'(opt bool: x) = if occurs(x) then not deopt(x) else <> endif;
function var opt bool: 'not'(var opt bool: x) = mzn_present_if(occurs(x), not deopt(x));

/** The conjunction, with true for an absent operand. */
function bool: '/\'(opt bool: x, opt bool: y) = (absent(x) \/ deopt(x)) /\ (absent(y) \/ deopt(y));
function var bool: '/\'(var opt bool: x, var opt bool: y) = (absent(x) \/ deopt(x)) /\ (absent(y) \/ deopt(y));

/** The disjunction, with false for an absent operand. */
function bool: '\/'(opt bool: x, opt bool: y) = (occurs(x) /\ deopt(x)) \/ (occurs(y) /\ deopt(y));
function var bool: '\/'(var opt bool: x, var opt bool: y) = (occurs(x) /\ deopt(x)) \/ (occurs(y) /\ deopt(y));

/** Whether `x` implies `y`, or either is absent. */
function bool: '->'(opt bool: x, opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) -> deopt(y));
function var bool: '->'(var opt bool: x, var opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) -> deopt(y));

/** Whether `y` implies `x`, or either is absent. */
function bool: '<-'(opt bool: x, opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) <- deopt(y));
function var bool: '<-'(var opt bool: x, var opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) <- deopt(y));

/** Whether `x` and `y` are equivalent, or either is absent. */
function bool: '<->'(opt bool: x, opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) <-> deopt(y));
function var bool: '<->'(var opt bool: x, var opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) <-> deopt(y));

/** Whether exactly one of `x` and `y` is true, or either is absent. */
function bool: 'xor'(opt bool: x, opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) xor deopt(y));
function var bool: 'xor'(var opt bool: x, var opt bool: y) = absent(x) \/ absent(y) \/ (deopt(x) xor deopt(y));

/** Whether `x` equals `y`, or either is absent. */
function var bool: '~='(var opt bool: x, var opt bool: y) = absent(x) \/ absent(y) \/ deopt(x) = deopt(y);
function var bool: '~='(var opt $$E: x, var opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) = deopt(y);
function var bool: '~='(var opt float: x, var opt float: y) = absent(x) \/ absent(y) \/ deopt(x) = deopt(y);

/** Whether `x` differs from `y`, or either is absent. */
function var bool: '~!='(var opt bool: x, var opt bool: y) = absent(x) \/ absent(y) \/ deopt(x) != deopt(y);
function var bool: '~!='(var opt $$E: x, var opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) != deopt(y);
function var bool: '~!='(var opt float: x, var opt float: y) = absent(x) \/ absent(y) \/ deopt(x) != deopt(y);

/** `occurs`, under a name for Booleans. */
test occurs_bool(opt bool: x);
test occurs_bool(var bool: x);
predicate occurs_bool(var opt bool: x);

/** `deopt`, under a name for Booleans. */
test deopt_bool(opt bool: x);
predicate deopt_bool(var bool: x);
predicate deopt_bool(var opt bool: x);

/** Whether the optional Boolean `x` is present, and its value. */
function tuple(var bool, var bool): opt_internal_bool(var opt bool: x) = (occurs(x), deopt(x));

/** `occurs`, under a name for integers. */
test occurs_int(opt int: x);
test occurs_int(var int: x);
predicate occurs_int(var opt int: x);
predicate occurs_int(var opt bool: x);
test occurs_int(opt bool: x);
test occurs_int(var bool: x);

/** `deopt`, under a name for integers. */
function int: deopt_int(opt int: x);
function var int: deopt_int(var int: x);
function var int: deopt_int(var opt int: x);
predicate deopt_int(var opt bool: x);
predicate deopt_int(var bool: x);
test deopt_int(opt bool: x);

/** Whether the optional integer `x` is present, and its value. */
function tuple(var bool, var int): opt_internal_int(var opt int: x) = (occurs(x), deopt(x));

/** `occurs`, under a name for floats. */
test occurs_float(opt float: x);
test occurs_float(opt int: x);
test occurs_float(opt bool: x);
test occurs_float(var float: x);
predicate occurs_float(var opt float: x);
predicate occurs_float(var opt int: x);
test occurs_float(var int: x);
predicate occurs_float(var opt bool: x);
test occurs_float(var bool: x);

/** `deopt`, under a name for floats. */
function var float: deopt_float(var float: x);
function var float: deopt_float(var opt float: x);
function var int: deopt_float(var opt int: x);
function var int: deopt_float(var int: x);
predicate deopt_float(var opt bool: x);
predicate deopt_float(var bool: x);
function float: deopt_float(opt float: x);
function int: deopt_float(opt int: x);
test deopt_float(opt bool: x);

/** Whether the optional float `x` is present, and its value. */
function tuple(var bool, var float): opt_internal_float(var opt float: x) = (occurs(x), deopt(x));
