% Comparing, least and greatest values, and sorting.

/**
 * Whether `x` is less than `y`, or either is absent. Arrays, whose index sets must match, compare in row-major order.
 */
function var bool: '<'(var opt $$E: x, var opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) < deopt(y);
function bool: '<'(opt $$E: x, opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) < deopt(y);
function var bool: '<'(var opt float: x, var opt float: y) = absent(x) \/ absent(y) \/ deopt(x) < deopt(y);
function bool: '<'(opt float: x, opt float: y) = absent(x) \/ absent(y) \/ deopt(x) < deopt(y);
function var bool: '<'(array [$U] of var int: x, array [$U] of var int: y) =
  matching_index_sets(x, y) /\ lex_less(array1d(x), array1d(y));
function var bool: '<'(array [$U] of var bool: x, array [$U] of var bool: y) =
  matching_index_sets(x, y) /\ lex_less(array1d(x), array1d(y));
function var bool: '<'(array [$U] of var float: x, array [$U] of var float: y) =
  matching_index_sets(x, y) /\ lex_less(array1d(x), array1d(y));
function var bool: '<'(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y) =
  matching_index_sets(x, y) /\ lex_less(array1d(x), array1d(y));

/** Whether `x` is at most `y`, or either is absent. Arrays, whose index sets must match, compare in row-major order. */
function var bool: '<='(var opt $$E: x, var opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) <= deopt(y);
function bool: '<='(opt $$E: x, opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) <= deopt(y);
function var bool: '<='(var opt float: x, var opt float: y) = absent(x) \/ absent(y) \/ deopt(x) <= deopt(y);
function bool: '<='(opt float: x, opt float: y) = absent(x) \/ absent(y) \/ deopt(x) <= deopt(y);
function var bool: '<='(array [$U] of var int: x, array [$U] of var int: y) =
  matching_index_sets(x, y) /\ lex_lesseq(array1d(x), array1d(y));
function var bool: '<='(array [$U] of var bool: x, array [$U] of var bool: y) =
  matching_index_sets(x, y) /\ lex_lesseq(array1d(x), array1d(y));
function var bool: '<='(array [$U] of var float: x, array [$U] of var float: y) =
  matching_index_sets(x, y) /\ lex_lesseq(array1d(x), array1d(y));
function var bool: '<='(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y) =
  matching_index_sets(x, y) /\ lex_lesseq(array1d(x), array1d(y));

/**
 * Whether `x` is greater than `y`, or either is absent. Arrays, whose index sets must match, compare in row-major
 * order.
 */
function var bool: '>'(var opt $$E: x, var opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) > deopt(y);
function bool: '>'(opt $$E: x, opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) > deopt(y);
function var bool: '>'(var opt float: x, var opt float: y) = absent(x) \/ absent(y) \/ deopt(x) > deopt(y);
function bool: '>'(opt float: x, opt float: y) = absent(x) \/ absent(y) \/ deopt(x) > deopt(y);
function var bool: '>'(array [$U] of var int: x, array [$U] of var int: y) = y < x;
function var bool: '>'(array [$U] of var bool: x, array [$U] of var bool: y) = y < x;
function var bool: '>'(array [$U] of var float: x, array [$U] of var float: y) = y < x;
function var bool: '>'(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y) = y < x;

/**
 * Whether `x` is at least `y`, or either is absent. Arrays, whose index sets must match, compare in row-major order.
 */
function var bool: '>='(var opt $$E: x, var opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) >= deopt(y);
function bool: '>='(opt $$E: x, opt $$E: y) = absent(x) \/ absent(y) \/ deopt(x) >= deopt(y);
function var bool: '>='(var opt float: x, var opt float: y) = absent(x) \/ absent(y) \/ deopt(x) >= deopt(y);
function bool: '>='(opt float: x, opt float: y) = absent(x) \/ absent(y) \/ deopt(x) >= deopt(y);
function var bool: '>='(array [$U] of var int: x, array [$U] of var int: y) = y <= x;
function var bool: '>='(array [$U] of var bool: x, array [$U] of var bool: y) = y <= x;
function var bool: '>='(array [$U] of var float: x, array [$U] of var float: y) = y <= x;
function var bool: '>='(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y) = y <= x;

/** Whether `x` comes before `y` in dictionary order. */
test lex_less(array [int] of $T: x, array [int] of $T: y);

/** Whether `x` equals `y` or comes before it in dictionary order. */
test lex_lesseq(array [int] of $T: x, array [int] of $T: y);

/**
 * The least of two values, of the elements of an array that are present, or of a set. It is undefined if there is none.
 */
function $T: min($T: x, $T: y);
function var $$T: min(var $$T: x, var $$T: y);
function var float: min(var float: x, var float: y);
function $T: min(array [$U] of par $T: x);
function $$T: min(array [$X] of opt $$T: x);
function float: min(array [$X] of opt float: x);
function var $$T: min(array [$U] of var $$T: x);
function var float: min(array [$U] of var float: x);
function $$E: min(set of $$E: s);
function var $$T: min(array [$X] of var opt $$T: x) =
  let { constraint length(x) > 0; constraint exists(v in x)(occurs(v)) } in mzn_min_present(x);
function var float: min(array [$X] of var opt float: x) =
  let { constraint length(x) > 0; constraint exists(v in x)(occurs(v)) } in mzn_min_present(x);
function var $$E: min(var set of $$E: s) = min([member | member in s]);

/** The least of the elements of `x` that are present; absent if there is none. */
function opt $$T: min_weak(array [$X] of opt $$T: x) = if exists(v in x)(occurs(v)) then min(x) else <> endif;
function opt float: min_weak(array [$X] of opt float: x) = if exists(v in x)(occurs(v)) then min(x) else <> endif;
function var opt $$T: min_weak(array [$X] of var opt $$T: x) =
  if length(x) = 0 then <> else mzn_present_if(exists(v in x)(occurs(v)), mzn_min_present(x)) endif;
function var opt float: min_weak(array [$X] of var opt float: x) =
  if length(x) = 0 then <> else mzn_present_if(exists(v in x)(occurs(v)), mzn_min_present(x)) endif;

% Total: an absent element is replaced by a value that no present one is above.
function var $T: mzn_min_present(array [$X] of var opt $T: x) =
  let { var $T: filler = if abs(ub_array(x)) < infinity then ub_array(x) else max(deopt(x)) endif } in
  min(v in x)(v default filler);

/** The index of the first of the least elements of `xs`. */
function $$E: arg_min(array [$$E] of bool: xs);
function $$E: arg_min(array [$$E] of $$T: xs);
function $$E: arg_min(array [$$E] of float: xs);

/**
 * The greatest of two values, of the elements of an array that are present, or of a set. It is undefined if there is
 * none.
 */
function $T: max($T: x, $T: y);
function var float: max(var float: x, var float: y);
function $T: max(array [$U] of $T: x);
function var $$T: max(var $$T: x, var $$T: y);
function $$T: max(array [$X] of opt $$T: x);
function float: max(array [$X] of opt float: x);
function var $$T: max(array [$U] of var $$T: x);
function var float: max(array [$U] of var float: x);
function $$E: max(set of $$E: s);
function var $$T: max(array [$X] of var opt $$T: x) =
  let { constraint length(x) > 0; constraint exists(v in x)(occurs(v)) } in mzn_max_present(x);
function var float: max(array [$X] of var opt float: x) =
  let { constraint length(x) > 0; constraint exists(v in x)(occurs(v)) } in mzn_max_present(x);
function var $$E: max(var set of $$E: s) = max([member | member in s]);

/** The greatest of the elements of `x` that are present; absent if there is none. */
function opt $$T: max_weak(array [$X] of opt $$T: x) = if exists(v in x)(occurs(v)) then max(x) else <> endif;
function opt float: max_weak(array [$X] of opt float: x) = if exists(v in x)(occurs(v)) then max(x) else <> endif;
function var opt $$T: max_weak(array [$X] of var opt $$T: x) =
  if length(x) = 0 then <> else mzn_present_if(exists(v in x)(occurs(v)), mzn_max_present(x)) endif;
function var opt float: max_weak(array [$X] of var opt float: x) =
  if length(x) = 0 then <> else mzn_present_if(exists(v in x)(occurs(v)), mzn_max_present(x)) endif;

% Total: an absent element is replaced by a value that no present one is below.
function var $T: mzn_max_present(array [$X] of var opt $T: x) =
  let { var $T: filler = if abs(lb_array(x)) < infinity then lb_array(x) else min(deopt(x)) endif } in
  max(v in x)(v default filler);

/** The index of the first of the greatest elements of `xs`. */
function $$E: arg_max(array [$$E] of bool: xs);
function $$E: arg_max(array [$$E] of $$T: xs);
function $$E: arg_max(array [$$E] of float: xs);

/** The elements of `xs` in increasing order. */
function array [$$E] of $$F: sort(array [$$E] of $$F: xs);
function array [$$E] of float: sort(array [$$E] of float: xs);
function array [$$E] of bool: sort(array [$$E] of bool: xs);

/** The elements of `x` in the increasing order of their keys in `y`. Those with equal keys keep their order. */
function array [$$E] of any $T: sort_by(array [$$E] of any $T: x, array [$$E] of int: y);
function array [$$E] of any $T: sort_by(array [$$E] of any $T: x, array [$$E] of float: y);

/** The indices of `xs` in the increasing order of their elements. Those of equal elements keep their order. */
function array [int] of $$E: arg_sort(array [$$E] of $$T: xs);
function array [int] of $$E: arg_sort(array [$$E] of float: xs);
