% Sets, fixed and variable.

/** The members of `x` or `y`. */
function set of $T: 'union'(set of $T: x, set of $T: y);
function var set of $$E: 'union'(var set of $$E: x, var set of $$E: y);

/** The members of both `x` and `y`. */
function set of $T: 'intersect'(set of $T: x, set of $T: y);
function var set of $$E: 'intersect'(var set of $$E: x, var set of $$E: y);

/** The members of `x` but not `y`. */
function set of $T: 'diff'(set of $T: x, set of $T: y);
function var set of $$E: 'diff'(var set of $$E: x, var set of $$E: y);

/** The members of exactly one of `x` and `y`. */
function set of $T: 'symdiff'(set of $T: x, set of $T: y);
function var set of $$E: 'symdiff'(var set of $$E: x, var set of $$E: y);

/** Whether each member of `x` is in `y`. */
function bool: 'subset'(set of $T: x, set of $T: y);
function var bool: 'subset'(var set of $$E: x, var set of $$E: y);

/** Whether each member of `y` is in `x`. */
function bool: 'superset'(set of $T: x, set of $T: y);
function var bool: 'superset'(var set of $$E: x, var set of $$E: y);

/** The number of members of `x`. */
function int: card(set of $T: x);
function var int: card(var set of $$E: x);

/** The members of any of the sets in `x`. */
function set of $U: array_union(array [$T] of set of $U: x);
function var set of $$E: array_union(array [$T] of var set of $$E: x);

/** The members of all of the sets in `x`; undefined if there is no set. */
function set of $U: array_intersect(array [$T] of set of $U: x);
function var set of $$E: array_intersect(array [$T] of var set of $$E: x);

/** Another name for `array_intersect`. */
function var set of $$E: array_intersect_t(array [$T] of var set of $$E: x) = array_intersect(x);

/** The set of the elements of `x` that are present. */
function set of $$T: array2set(array [int] of $$T: x);
function set of $$T: array2set(array [int] of opt $$T: x);
function set of bool: array2set(array [int] of bool: x);
function set of float: array2set(array [int] of float: x);
function var set of $$T: array2set(array [$X] of var $$T: x) = mzn_set_of(x);
function var set of $$T: array2set(array [$X] of var opt $$T: x) = mzn_set_of(x);

function var set of $$T: mzn_set_of(array [$X] of var opt $$T: x) :: promise_total =
  if is_fixed(x) then array2set(array1d(fix(x)))
  else
    let {
      set of $$T: possible = dom_array(x);
      var set of possible: s;
      constraint forall(v in x)(absent(v) \/ deopt(v) in s);
      constraint forall(member in possible)(member in s -> exists(v in x)(v = member));
    } in s
  endif;

/** The members of `x` in increasing order. */
function array [int] of $$E: set2array(set of $$E: x);

/** The first and last member of each maximal range of `S`, in increasing order. */
function array [int] of $$E: set_to_ranges(set of $$E: S);
function array [int] of float: set_to_ranges(set of float: S);
function array [int] of bool: set_to_ranges(set of bool: S);

/** An array over `min(S)..max(S)` that gives each member's position in `S`, and 1 for the other indices. */
function array [int] of $$E: set_to_sparse_inverse(set of $$E: S);
