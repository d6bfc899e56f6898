% What the bin packing constraints share.

include "mzn_values.mzn";

test mzn_check_items(string: name, array[int] of var opt int: bin, array[int] of int: weight) =
  assert(index_set(bin) = index_set(weight), name ++ ": `bin` and `weight` must have the same index set") /\
  assert(forall(w in weight)(w >= 0), name ++ ": no weight may be negative");

% The weight of the items in bin `b`.
function var int: mzn_load(array[int] of any $T: bin, array[int] of int: weight, int: b) =
  sum(i in index_set(bin))(weight[i] * bool2int(bin[i] = b));

% Each item that is present is in one of `bins`.
predicate mzn_in_bins(array[int] of var opt int: bin, set of int: bins) =
  forall(b in bin)(absent(b) \/ deopt(b) in bins);

% No bin has more than `capacity`. Where there are more bins than items, the bin of each item is weighed instead.
predicate mzn_within_capacity(int: capacity, array[int] of any $T: bin, array[int] of int: weight) =
  if mzn_has_few_values(bin, 4 * length(bin)) then forall(b in dom_array(bin))(mzn_load(bin, weight, b) <= capacity)
  else
    forall(j in index_set(bin))(
      absent(bin[j]) \/ sum(i in index_set(bin))(weight[i] * bool2int(bin[i] = bin[j])) <= capacity
    )
  endif;
