include "fzn_arg_max_bool.mzn";
include "fzn_arg_max_float.mzn";
include "fzn_arg_max_int.mzn";
include "mzn_first.mzn";

/**
 * The index of the largest element of `xs`, or of the first if there are several. Absent elements are passed over, and
 * the result is undefined if all are absent.
 */
function var $$E: arg_max(array[$$E] of var $$T: xs) :: promise_total =
  assert(length(xs) > 0, "arg_max: the array must not be empty",
    if is_fixed(xs) then arg_max(fix(xs))
    else let { var index_set(xs): index; constraint maximum_arg(xs, index) } in index
    endif);

function var $$E: arg_max(array[$$E] of var bool: xs) :: promise_total =
  assert(length(xs) > 0, "arg_max: the array must not be empty",
    if is_fixed(xs) then arg_max(fix(xs))
    else let { var index_set(xs): index; constraint maximum_arg(xs, index) } in index
    endif);

function var $$E: arg_max(array[$$E] of var float: xs) :: promise_total =
  assert(length(xs) > 0, "arg_max: the array must not be empty",
    if is_fixed(xs) then arg_max(fix(xs))
    else let { var index_set(xs): index; constraint maximum_arg(xs, index) } in index
    endif);

function var $$E: arg_max(array[$$E] of var opt $$T: xs) =
  assert(length(xs) > 0, "arg_max: the array must not be empty", mzn_first(mzn_maxima(xs)));

function var $$E: arg_max(array[$$E] of var opt float: xs) =
  assert(length(xs) > 0, "arg_max: the array must not be empty", mzn_first(mzn_maxima(xs)));

function var $$E: arg_max(array[$$E] of var opt bool: xs) = arg_max(mzn_as_integers(xs));

/** As `arg_max`, but the first index if all elements are absent. */
function var int: arg_max_total(array[int] of var int: xs) = arg_max(xs);

function var int: arg_max_total(array[int] of var bool: xs) = arg_max(xs);

function var int: arg_max_total(array[int] of var float: xs) = arg_max(xs);

function var int: arg_max_total(array[int] of var opt int: xs) = mzn_first_total(mzn_maxima(xs));

function var int: arg_max_total(array[int] of var opt float: xs) = mzn_first_total(mzn_maxima(xs));

function var int: arg_max_total(array[int] of var opt bool: xs) = arg_max_total(mzn_as_integers(xs));

/** As `arg_max`, but absent if all elements are absent. */
function var opt $$E: arg_max_weak(array[$$E] of var opt $$T: xs) = mzn_first_weak(mzn_maxima(xs));

function var opt $$E: arg_max_weak(array[$$E] of var opt float: xs) = mzn_first_weak(mzn_maxima(xs));

function var opt $$E: arg_max_weak(array[$$E] of var opt bool: xs) = arg_max_weak(mzn_as_integers(xs));

/** `arg_max_weak` for `bool` elements. */
function var opt int: arg_max_weak_bool(array[int] of var opt bool: xs) = arg_max_weak(xs);

/** `arg_max_weak` for `float` elements. */
function var opt int: arg_max_weak_float(array[int] of var opt float: xs) = arg_max_weak(xs);

/** `arg_max_weak` for `int` elements. */
function var opt int: arg_max_weak_int(array[int] of var opt int: xs) = arg_max_weak(xs);

/** `idx` is the index of the largest element of `xs`, or of the first if there are several. */
predicate maximum_arg(array[$$E] of var $$T: xs, var $$E: idx) =
  assert(length(xs) > 0, "maximum_arg: the array must not be empty", fzn_maximum_arg_int(xs, idx));

predicate maximum_arg(array[$$E] of var bool: xs, var $$E: idx) =
  assert(length(xs) > 0, "maximum_arg: the array must not be empty", fzn_maximum_arg_bool(xs, idx));

predicate maximum_arg(array[$$E] of var float: xs, var $$E: idx) =
  assert(length(xs) > 0, "maximum_arg: the array must not be empty", fzn_maximum_arg_float(xs, idx));
