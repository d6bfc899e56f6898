include "fzn_arg_sort_float.mzn";
include "fzn_arg_sort_int.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";

/**
 * `permutation`, or the result, lists the indices of `xs` in ascending order of their elements. Equal elements keep
 * their order.
 */
predicate arg_sort(array[$$E] of var $$T: xs, array[int] of var $$E: permutation) =
  assert(index_set(permutation) = 1..length(xs), "arg_sort: `permutation` must have the index set 1..length(xs)",
    fzn_arg_sort_int(xs, permutation));

/** Deprecated: use `arg_sort`. */
function array[int] of var int: arg_sort_int(array[int] of var int: x) = arg_sort(x);

predicate arg_sort(array[$$E] of var float: xs, array[int] of var $$E: permutation) =
  assert(index_set(permutation) = 1..length(xs), "arg_sort: `permutation` must have the index set 1..length(xs)",
    fzn_arg_sort_float(xs, permutation));

/** Deprecated: use `arg_sort`. */
function array[int] of var int: arg_sort_float(array[int] of var float: x) = arg_sort(x);

function array[int] of var $$E: arg_sort(array[$$E] of var $$T: xs) :: promise_total =
  if is_fixed(xs) then arg_sort(fix(xs))
  else
    let { array[1..length(xs)] of var index_set(xs): permutation; constraint arg_sort(xs, permutation) } in permutation
  endif;

function array[int] of var $$E: arg_sort(array[$$E] of var float: xs) :: promise_total =
  if is_fixed(xs) then arg_sort(fix(xs))
  else
    let { array[1..length(xs)] of var index_set(xs): permutation; constraint arg_sort(xs, permutation) } in permutation
  endif;
