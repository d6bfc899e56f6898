% `inverse` as a function.

include "inverse.mzn";
include "mzn_first.mzn";

function array[$$E] of var $$F: inverse(array[$$F] of var $$E: f) =
  if length(f) = 0 then []
  elseif mzn_in_root_context(true) then
    let { array[dom_bounds_array(f)] of var index_set(f): invf; constraint inverse(f, invf) } in invf
  else
    let {
      any: invf = [value: mzn_first_total(mzn_matches(f, value)) | value in dom_bounds_array(f)];
      constraint inverse(f, invf);
    } in invf
  endif;

function array[$$E] of var opt $$F: inverse(array[$$F] of var opt $$E: f) =
  if length(f) = 0 then []
  else
    let {
      any: invf = [value: mzn_first_weak(mzn_matches(f, value)) | value in dom_bounds_array(f)];
      constraint inverse(f, invf);
    } in invf
  endif;

function array[$$E] of $$F: inverse(array[$$F] of $$E: f) =
  if length(f) = 0 then []
  else
    let { constraint card(array2set(f)) = length(f) } in array1d(min(f)..max(f), arg_sort(f))
  endif;
