include "fzn_arg_val_bool.mzn";
include "fzn_arg_val_bool_opt.mzn";
include "fzn_arg_val_float.mzn";
include "fzn_arg_val_float_opt.mzn";
include "fzn_arg_val_int.mzn";
include "fzn_arg_val_int_opt.mzn";
include "mzn_first.mzn";

/** The first index at which `xs` has `value`: undefined if there is none. */
function $$E: arg_val(array[$$E] of $T: xs, $T: value) = min([i | i in index_set(xs) where xs[i] = value]);

function var $$E: arg_val(array[$$E] of var bool: xs, var bool: value) = mzn_first(mzn_matches(xs, value));

function var $$E: arg_val(array[$$E] of var opt bool: xs, var opt bool: value) = mzn_first(mzn_matches(xs, value));

function var $$E: arg_val(array[$$E] of var float: xs, var float: value) = mzn_first(mzn_matches(xs, value));

function var $$E: arg_val(array[$$E] of var opt float: xs, var float: value) = mzn_first(mzn_matches(xs, value));

function var $$E: arg_val(array[$$E] of var $$V: xs, var $$V: value) = mzn_first(mzn_matches(xs, value));

function var $$E: arg_val(array[$$E] of var opt $$V: xs, var opt $$V: value) = mzn_first(mzn_matches(xs, value));

/** As `arg_val`, but `value` is required to occur, in whatever context the call stands. */
function var int: arg_val_total(array[int] of var bool: xs, var bool: value) :: promise_total =
  let { var index_set(xs): index; constraint fzn_arg_val_bool(xs, value, index) } in index;

function var int: arg_val_total(array[int] of var opt bool: xs, var opt bool: value) :: promise_total =
  let { var index_set(xs): index; constraint fzn_arg_val_bool_opt(xs, value, index) } in index;

function var int: arg_val_total(array[int] of var float: xs, var float: value) :: promise_total =
  let { var index_set(xs): index; constraint fzn_arg_val_float(xs, value, index) } in index;

function var int: arg_val_total(array[int] of var opt float: xs, var opt float: value) :: promise_total =
  let { var index_set(xs): index; constraint fzn_arg_val_float_opt(xs, value, index) } in index;

function var int: arg_val_total(array[int] of var int: xs, var int: value) :: promise_total =
  let { var index_set(xs): index; constraint fzn_arg_val_int(xs, value, index) } in index;

function var int: arg_val_total(array[int] of var opt int: xs, var opt int: value) :: promise_total =
  let { var index_set(xs): index; constraint fzn_arg_val_int_opt(xs, value, index) } in index;

/** The first index at which `xs` has `value`: absent if there is none. */
function opt $$E: arg_val_weak(array[$$E] of $T: xs, $T: value) =
  if exists(x in xs)(x = value) then arg_val(xs, value) else <> endif;

function var opt $$E: arg_val_weak(array[$$E] of var bool: xs, var bool: value) =
  mzn_first_weak(mzn_matches(xs, value));

function var opt $$E: arg_val_weak(array[$$E] of var opt bool: xs, var opt bool: value) =
  mzn_first_weak(mzn_matches(xs, value));

function var opt $$E: arg_val_weak(array[$$E] of var float: xs, var float: value) =
  mzn_first_weak(mzn_matches(xs, value));

function var opt $$E: arg_val_weak(array[$$E] of var opt float: xs, var opt float: value) =
  mzn_first_weak(mzn_matches(xs, value));

function var opt $$E: arg_val_weak(array[$$E] of var $$V: xs, var $$V: value) = mzn_first_weak(mzn_matches(xs, value));

function var opt $$E: arg_val_weak(array[$$E] of var opt $$V: xs, var opt $$V: value) =
  mzn_first_weak(mzn_matches(xs, value));

/** `arg_val_weak` for `bool` elements. */
function var opt int: arg_val_weak_bool(array[int] of var bool: xs, var bool: value) = arg_val_weak(xs, value);

/** `arg_val_weak` for `float` elements. */
function var opt int: arg_val_weak_float(array[int] of var float: xs, var float: value) = arg_val_weak(xs, value);

/** `arg_val_weak` for `int` elements. */
function var opt int: arg_val_weak_int(array[int] of var int: xs, var int: value) = arg_val_weak(xs, value);

/** `arg_val_weak` for `opt bool` elements. */
function var opt int: arg_val_weak_opt_bool(array[int] of var opt bool: xs, var opt bool: value) =
  arg_val_weak(xs, value);

/** `arg_val_weak` for `opt float` elements. */
function var opt int: arg_val_weak_opt_float(array[int] of var opt float: xs, var opt float: value) =
  arg_val_weak(xs, value);

/** `arg_val_weak` for `opt int` elements. */
function var opt int: arg_val_weak_opt_int(array[int] of var opt int: xs, var opt int: value) = arg_val_weak(xs, value);
