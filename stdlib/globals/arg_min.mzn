include "fzn_arg_min_bool.mzn";
include "fzn_arg_min_float.mzn";
include "fzn_arg_min_int.mzn";
include "mzn_first.mzn";

/**
 * The index of the smallest element of `xs`, or of the first if there are several. Absent elements are passed over, and
 * the result is undefined if all are absent.
 */
function var $$E: arg_min(array[$$E] of var $$T: xs) :: promise_total =
  assert(length(xs) > 0, "arg_min: the array must not be empty",
    if is_fixed(xs) then arg_min(fix(xs))
    else let { var index_set(xs): index; constraint minimum_arg(xs, index) } in index
    endif);

function var $$E: arg_min(array[$$E] of var bool: xs) :: promise_total =
  assert(length(xs) > 0, "arg_min: the array must not be empty",
    if is_fixed(xs) then arg_min(fix(xs))
    else let { var index_set(xs): index; constraint minimum_arg(xs, index) } in index
    endif);

function var $$E: arg_min(array[$$E] of var float: xs) :: promise_total =
  assert(length(xs) > 0, "arg_min: the array must not be empty",
    if is_fixed(xs) then arg_min(fix(xs))
    else let { var index_set(xs): index; constraint minimum_arg(xs, index) } in index
    endif);

function var $$E: arg_min(array[$$E] of var opt $$T: xs) =
  assert(length(xs) > 0, "arg_min: the array must not be empty", mzn_first(mzn_minima(xs)));

function var $$E: arg_min(array[$$E] of var opt float: xs) =
  assert(length(xs) > 0, "arg_min: the array must not be empty", mzn_first(mzn_minima(xs)));

function var $$E: arg_min(array[$$E] of var opt bool: xs) = arg_min(mzn_as_integers(xs));

/** As `arg_min`, but the first index if all elements are absent. */
function var int: arg_min_total(array[int] of var int: xs) = arg_min(xs);

function var int: arg_min_total(array[int] of var bool: xs) = arg_min(xs);

function var int: arg_min_total(array[int] of var float: xs) = arg_min(xs);

function var int: arg_min_total(array[int] of var opt int: xs) = mzn_first_total(mzn_minima(xs));

function var int: arg_min_total(array[int] of var opt float: xs) = mzn_first_total(mzn_minima(xs));

function var int: arg_min_total(array[int] of var opt bool: xs) = arg_min_total(mzn_as_integers(xs));

/** As `arg_min`, but absent if all elements are absent. */
function var opt $$E: arg_min_weak(array[$$E] of var opt $$T: xs) = mzn_first_weak(mzn_minima(xs));

function var opt $$E: arg_min_weak(array[$$E] of var opt float: xs) = mzn_first_weak(mzn_minima(xs));

function var opt $$E: arg_min_weak(array[$$E] of var opt bool: xs) = arg_min_weak(mzn_as_integers(xs));

/** `arg_min_weak` for `bool` elements. */
function var opt int: arg_min_weak_bool(array[int] of var opt bool: xs) = arg_min_weak(xs);

/** `arg_min_weak` for `float` elements. */
function var opt int: arg_min_weak_float(array[int] of var opt float: xs) = arg_min_weak(xs);

/** `arg_min_weak` for `int` elements. */
function var opt int: arg_min_weak_int(array[int] of var opt int: xs) = arg_min_weak(xs);

/** `idx` is the index of the smallest element of `xs`, or of the first if there are several. */
predicate minimum_arg(array[$$E] of var $$T: xs, var $$E: idx) =
  assert(length(xs) > 0, "minimum_arg: the array must not be empty", fzn_minimum_arg_int(xs, idx));

predicate minimum_arg(array[$$E] of var bool: xs, var $$E: idx) =
  assert(length(xs) > 0, "minimum_arg: the array must not be empty", fzn_minimum_arg_bool(xs, idx));

predicate minimum_arg(array[$$E] of var float: xs, var $$E: idx) =
  assert(length(xs) > 0, "minimum_arg: the array must not be empty", fzn_minimum_arg_float(xs, idx));
