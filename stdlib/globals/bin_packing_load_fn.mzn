% `bin_packing_load` as a function.

include "bin_packing_load.mzn";

function array[$$B] of var int: bin_packing_load(
  array[$$I] of var $$B: bin, array[$$I] of int: weight
) :: promise_total =
  if length(bin) = 0 then []
  else
    let {
      array[dom_bounds_array(bin)] of var 0..sum(weight): load;
      constraint bin_packing_load(load, bin, weight);
    } in load
  endif;

function array[$$B] of var int: bin_packing_load(
  array[$$I] of var opt $$B: bin, array[$$I] of int: weight
) :: promise_total =
  if length(bin) = 0 then []
  else
    let {
      array[dom_bounds_array(bin)] of var 0..sum(weight): load;
      constraint bin_packing_load(load, bin, weight);
    } in load
  endif;
