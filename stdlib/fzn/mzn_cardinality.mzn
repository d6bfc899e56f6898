% What the forms of the global cardinality constraint share.

% Each value of `cover` is taken `count` times. The redundant total lets the counts bound each other.
predicate mzn_cardinality(array[int] of any $T: xs, array[int] of int: cover, array[int] of var int: count) =
  let { set of int: values = array2set(cover) } in
    forall(i in index_set(cover))(count[i] = sum(x in xs)(bool2int(x = cover[i]))) /\
    if card(values) < length(cover) then true
    elseif forall(x in xs)(is_fixed(occurs(x)) /\ dom(x) subset values) then
      sum(count) = sum(x in xs)(bool2int(occurs(x)))
    else sum(count) <= length(xs)
    endif;

% Each element that is present is in `cover`.
predicate mzn_covered(array[int] of var opt int: xs, array[int] of int: cover) =
  let { set of int: values = array2set(cover) } in forall(x in xs)(absent(x) \/ deopt(x) in values);
