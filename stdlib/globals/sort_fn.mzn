% `sort` as a function.

include "sort.mzn";

function array[$$E] of var $$T: sort(array[$$E] of var $$T: xs) :: promise_total =
  if is_fixed(xs) then sort(fix(xs))
  else let { array[index_set(xs)] of var dom_array(xs): ys; constraint sort(xs, ys) } in ys
  endif;
