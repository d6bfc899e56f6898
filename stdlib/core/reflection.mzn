% What the compiler knows of a variable so far. Bounds and domains hold every value that it can take, but may hold
% more, and may shrink as constraints are added. For an optional variable they are about its value when present.

/** A lower bound of `x`, or of each of its elements. For a set, the members that it must have. */
function $$E: lb(var $$E: x);
function $$E: lb(var opt $$E: x);
function float: lb(var float: x);
function float: lb(var opt float: x);
function set of $$E: lb(var set of $$E: x);
function array [$U] of $$E: lb(array [$U] of var $$E: x);
function array [$U] of float: lb(array [$U] of var float: x);
function array [$U] of set of $$E: lb(array [$U] of var set of $$E: x);

/** An upper bound of `x`, or of each of its elements. For a set, the members that it may have. */
function $$E: ub(var $$E: x);
function $$E: ub(var opt $$E: x);
function float: ub(var float: x);
function float: ub(var opt float: x);
function set of $$E: ub(var set of $$E: x);
function array [$U] of $$E: ub(array [$U] of var $$E: x);
function array [$U] of float: ub(array [$U] of var float: x);
function array [$U] of set of $$E: ub(array [$U] of var set of $$E: x);

/** A lower bound of all the elements of `x`, which must not be empty. */
function $$E: lb_array(array [$U] of var $$E: x);
function $$E: lb_array(array [$U] of var opt $$E: x);
function float: lb_array(array [$U] of var float: x);
function float: lb_array(array [$U] of var opt float: x);
function set of $$E: lb_array(array [$U] of var set of $$E: x);

/** An upper bound of all the elements of `x`, which must not be empty. */
function $$E: ub_array(array [$U] of var $$E: x);
function $$E: ub_array(array [$U] of var opt $$E: x);
function float: ub_array(array [$U] of var float: x);
function float: ub_array(array [$U] of var opt float: x);
function set of $$E: ub_array(array [$U] of var set of $$E: x);

/** The values that a variable may take. */
function set of $$E: dom(var $$E: x);
function set of $$E: dom(var opt $$E: x);
function set of bool: dom(var bool: b);

/** The values that any element of `x` may take. */
function set of $$E: dom_array(array [$T] of var $$E: x);
function set of $$E: dom_array(array [$T] of var opt $$E: x);

/** The values that any element of `x` may take when present. */
function set of $$E: dom_array_occurring(array [$T] of var opt $$E: x);

/** The range from `lb_array(x)` to `ub_array(x)`. */
function set of $$E: dom_bounds_array(array [$T] of var $$E: x) = lb_array(x)..ub_array(x);
function set of $$E: dom_bounds_array(array [$T] of var opt $$E: x) = lb_array(x)..ub_array(x);

/** The number of values that `x` may take. */
function int: dom_size(var int: x);

/** Whether both bounds of `x` are finite. */
test has_bounds(var $$E: x);
test has_bounds(var float: x);

/** Whether the members that `x` may have are finitely many. */
test has_ub_set(var set of $$E: x);

/** Whether the value of `x` is known. */
test is_fixed(any $T: x);
test is_fixed(array [$U] of any $T: x);

/** The value of `x`, which must be known. */
function $T: fix(var $T: x);
function opt $T: fix(var opt $T: x);
function $T: fix($T: x);
function opt $T: fix(opt $T: x);
function array [$U] of $T: fix(array [$U] of var $T: x);
function array [$U] of opt $T: fix(array [$U] of var opt $T: x);

/** Whether `x` and `y` are the same variable, or have the same known value. */
test is_same(any $T: x, any $U: y);

/** Whether `x` has the annotation `a`. */
test has_ann(any $T: x, ann: a);

/** Gives `x` the annotation `a`, and is true. */
test annotate(any $T: x, ann: a);
