% Finding the first of some conditions that holds, for the constraints that give a position in an array.

% `index` is the first position at which `hits` holds.
predicate mzn_is_first(array[int] of var bool: hits, var int: index) =
  index in index_set(hits) /\ forall(i in index_set(hits))((index = i -> hits[i]) /\ (hits[i] -> index <= i));

% The first position at which `hits` holds, or the first position of all if there is none.
function var $$E: mzn_first_total(array[$$E] of var bool: hits) :: promise_total =
  if is_fixed(hits) then arg_max(fix(hits))
  else
    let {
      var index_set(hits): index;
      any: first = min(index_set(hits));
      var bool: none = not exists(hits);
      constraint mzn_is_first([i: hits[i] \/ (i = first /\ none) | i in index_set(hits)], index);
    } in index
  endif;

% The first position at which `hits` holds: undefined if there is none.
function var $$E: mzn_first(array[$$E] of var bool: hits) =
  if length(hits) = 0 then min(index_set(hits)) else let { constraint exists(hits) } in mzn_first_total(hits) endif;

% The first position at which `hits` holds: absent if there is none.
function var opt $$E: mzn_first_weak(array[$$E] of var bool: hits) =
  if length(hits) = 0 then <> else mzn_present_if(exists(hits), mzn_first_total(hits)) endif;

% Which elements equal `value`.
function array[$$E] of var bool: mzn_matches(array[$$E] of any $T: xs, any $U: value) =
  array1d(index_set(xs), [x = value | x in xs]);

% Which elements are present and the largest.
function array[$$E] of var bool: mzn_maxima(array[$$E] of any $T: xs) =
  let { any: largest = max(xs) default 0 } in array1d(index_set(xs), [occurs(x) /\ deopt(x) >= largest | x in xs]);

% Which elements are present and the smallest.
function array[$$E] of var bool: mzn_minima(array[$$E] of any $T: xs) =
  let { any: smallest = min(xs) default 0 } in array1d(index_set(xs), [occurs(x) /\ deopt(x) <= smallest | x in xs]);

% Booleans as 0 and 1.
function array[$$E] of var opt int: mzn_as_integers(array[$$E] of var opt bool: xs) =
  array1d(index_set(xs), [bool2int(x) | x in xs]);
