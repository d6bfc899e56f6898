% Annotations that guide the search. Each overload with a body comes down to one without, which is FlatZinc's form.
% An absent variable is searched as if it were 0.

/**
 * Branches on the integers `x`: `select` picks a variable, `choice` divides its domain, and `explore` is `complete`.
 */
annotation int_search(array [int] of var int: x, ann: select, ann: choice, ann: explore);
annotation int_search(array [$X] of var $$E: x, ann: select, ann: choice, ann: explore) =
  int_search(array1d(enum2int(x)), select, choice, explore);
annotation int_search(array [$X] of var opt $$E: x, ann: select, ann: choice, ann: explore) =
  int_search([enum2int(v) default 0 | v in x], select, choice, explore);
annotation int_search(array [$X] of var $$E: x, ann: select, ann: choice) = int_search(x, select, choice, complete);
annotation int_search(array [$X] of var opt $$E: x, ann: select, ann: choice) = int_search(x, select, choice, complete);

/**
 * Branches on the Booleans `x`: `select` picks a variable, `choice` divides its domain, and `explore` is `complete`.
 */
annotation bool_search(array [int] of var bool: x, ann: select, ann: choice, ann: explore);
annotation bool_search(array [$X] of var bool: x, ann: select, ann: choice, ann: explore) =
  bool_search(array1d(x), select, choice, explore);
annotation bool_search(array [$X] of var opt bool: x, ann: select, ann: choice, ann: explore) =
  bool_search([v default false | v in x], select, choice, explore);
annotation bool_search(array [$X] of var bool: x, ann: select, ann: choice) = bool_search(x, select, choice, complete);
annotation bool_search(array [$X] of var opt bool: x, ann: select, ann: choice) =
  bool_search(x, select, choice, complete);

/**
 * Branches on the floats `x`: `select` picks a variable, `choice` divides its domain, and `explore` is `complete`. A
 * variable counts as fixed once its bounds are within `prec` of each other.
 */
annotation float_search(array [int] of var float: x, float: prec, ann: select, ann: choice, ann: explore);
annotation float_search(array [$X] of var float: x, float: prec, ann: select, ann: choice, ann: explore) =
  float_search(array1d(x), prec, select, choice, explore);
annotation float_search(array [$X] of var opt float: x, float: prec, ann: select, ann: choice, ann: explore) =
  float_search([v default 0.0 | v in x], prec, select, choice, explore);
annotation float_search(array [$X] of var float: x, float: prec, ann: select, ann: choice) =
  float_search(x, prec, select, choice, complete);
annotation float_search(array [$X] of var opt float: x, float: prec, ann: select, ann: choice) =
  float_search(x, prec, select, choice, complete);

/** Branches on the sets `x`: `select` picks a variable, `choice` divides its domain, and `explore` is `complete`. */
annotation set_search(array [int] of var set of int: x, ann: select, ann: choice, ann: explore);
annotation set_search(array [$X] of var set of $$E: x, ann: select, ann: choice, ann: explore) =
  set_search(array1d(enum2int(x)), select, choice, explore);
annotation set_search(array [$X] of var set of $$E: x, ann: select, ann: choice) =
  set_search(x, select, choice, complete);

/** Runs the searches `s` one after another. */
annotation seq_search(array [int] of ann: s);

/** Explores the whole search tree. */
annotation complete;

/** Picks the first variable that is not fixed. */
annotation input_order;

/** Picks the variable with the fewest values. */
annotation first_fail;

/** Picks the variable with the most values. */
annotation anti_first_fail;

/** Picks the variable with the least lower bound. */
annotation smallest;

/** Picks the variable with the greatest upper bound. */
annotation largest;

/** Picks the variable that is in the most constraints. */
annotation occurrence;

/** Picks the variable with the fewest values, and among those the one in the most constraints. */
annotation most_constrained;

/** Picks the variable whose two least values are furthest apart. */
annotation max_regret;

/** Picks the variable with the fewest values for the number of failures that its constraints have caused. */
annotation dom_w_deg;

/** Picks the variable whose past choices have pruned the most. */
annotation impact;

/** Tries the values in increasing order. */
annotation indomain;

/** Tries the least value first. */
annotation indomain_min;

/** Tries the greatest value first. */
annotation indomain_max;

/** Tries the value nearest to the mean of the bounds first. */
annotation indomain_middle;

/** Tries the median value first. */
annotation indomain_median;

/** Tries a random value first. */
annotation indomain_random;

/** Tries the lower half of the domain first. */
annotation indomain_split;

/** Tries the upper half of the domain first. */
annotation indomain_reverse_split;

/** Tries one half of the domain first, chosen at random. */
annotation indomain_split_random;

/** Tries the first range of a domain with holes first; otherwise the lower half. */
annotation indomain_interval;

/** Excludes the least value first. */
annotation outdomain_min;

/** Excludes the greatest value first. */
annotation outdomain_max;

/** Excludes the median value first. */
annotation outdomain_median;

/** Excludes a random value first. */
annotation outdomain_random;

/** Never restarts. */
annotation restart_none;

/** Restarts after every `scale` nodes. */
annotation restart_constant(int: scale);

/** Restarts after `scale` nodes, then twice that, then three times, and so on. */
annotation restart_linear(int: scale);

/** Restarts after `scale` nodes, and then after `base` times more each time. */
annotation restart_geometric(float: base, int: scale);

/** Restarts after `scale` times each term of the Luby sequence 1, 1, 2, 1, 1, 2, 4, and so on. */
annotation restart_luby(int: scale);

/** At each restart, keeps each of `x` at its value in the last solution with a chance of `p` percent. */
annotation relax_and_reconstruct(array [int] of var int: x, int: p);

/** Groups the warm starts `w`, in order. */
annotation warm_start_array(array [int] of ann: w);

/** Suggests the values `v` for the variables `x`. An absent value suggests nothing. */
annotation warm_start(array [int] of var bool: x, array [int] of bool: v);
annotation warm_start(array [int] of var $$E: x, array [int] of $$E: v);
annotation warm_start(array [int] of var float: x, array [int] of float: v);
annotation warm_start(array [int] of var set of int: x, array [int] of set of int: v);
annotation warm_start(array [$X] of var bool: x, array [$X] of bool: v) = warm_start(array1d(x), array1d(v));
annotation warm_start(array [$X] of var $$E: x, array [$X] of $$E: v) = warm_start(array1d(x), array1d(v));
annotation warm_start(array [$X] of var float: x, array [$X] of float: v) = warm_start(array1d(x), array1d(v));
annotation warm_start(array [$X] of var set of $$E: x, array [$X] of set of $$E: v) =
  warm_start(array1d(x), array1d(v));
annotation warm_start(array [int] of var bool: x, array [int] of opt bool: v) =
  warm_start([x[i] | i in index_set(v) where occurs(v[i])], [deopt(e) | e in v where occurs(e)]);
annotation warm_start(array [int] of var int: x, array [int] of opt int: v) =
  warm_start([x[i] | i in index_set(v) where occurs(v[i])], [deopt(e) | e in v where occurs(e)]);
annotation warm_start(array [int] of var float: x, array [int] of opt float: v) =
  warm_start([x[i] | i in index_set(v) where occurs(v[i])], [deopt(e) | e in v where occurs(e)]);
annotation warm_start(array [int] of var set of int: x, array [int] of opt set of int: v) =
  warm_start([x[i] | i in index_set(v) where occurs(v[i])], [deopt(e) | e in v where occurs(e)]);
