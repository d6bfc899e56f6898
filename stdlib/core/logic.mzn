% Connectives over arrays of Booleans, conditionals as constraints, and the roles that a constraint can have.

/** Whether all of the elements of `x` that are present are true. */
test forall(array [$T] of bool: x);
predicate forall(array [$T] of var bool: x);
predicate forall(array [int] of var opt bool: x) = forall(v in x)(absent(v) \/ deopt(v));

/** Whether some element of `x` is true. */
test exists(array [$T] of bool: x);
predicate exists(array [$T] of var bool: x);
predicate exists(array [int] of var opt bool: x) = exists(v in x)(occurs(v) /\ deopt(v));

/** Whether some element of `x` is true or some element of `y` is false. An absent element satisfies the clause. */
test clause(array [$T] of bool: x, array [$T] of bool: y);
predicate clause(array [$T] of var bool: x, array [$T] of var bool: y);
test clause(array [$T] of opt bool: x, array [$T] of opt bool: y) =
  exists(v in x)(v != false) \/ exists(v in y)(v != true);
predicate clause(array [$T] of var opt bool: x, array [$T] of var opt bool: y) =
  exists(v in x)(v != false) \/ exists(v in y)(v != true);

/** Whether an odd number of the elements of `x` is true, or one is absent. */
test xorall(array [$T] of bool: x);
predicate xorall(array [$T] of var bool: x);
test xorall(array [$T] of opt bool: x) = exists(v in x)(absent(v)) \/ xorall(v in x)(v default false);
predicate xorall(array [$T] of var opt bool: x) = exists(v in x)(absent(v)) \/ xorall(v in x)(v default false);

/** Whether an even number of the elements of `x` is true, or one is absent. */
test iffall(array [$T] of bool: x) = not xorall(x);
predicate iffall(array [$T] of var bool: x) = not xorall(x);
test iffall(array [$T] of opt bool: x) = exists(v in x)(absent(v)) \/ iffall(v in x)(v default false);
predicate iffall(array [$T] of var opt bool: x) = exists(v in x)(absent(v)) \/ iffall(v in x)(v default false);

/** `y` equals the element of `x` at the first true condition in `c`. */
predicate if_then_else(array [int] of var bool: c, array [int] of int: x, var int: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of var int: x, var int: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of opt int: x, var opt int: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of var opt int: x, var opt int: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of bool: x, var bool: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of var bool: x, var bool: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of opt bool: x, var opt bool: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of var opt bool: x, var opt bool: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of float: x, var float: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of var float: x, var float: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of opt float: x, var opt float: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of var opt float: x, var opt float: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of set of int: x, var set of int: y) =
  mzn_first_case(c, [y = v | v in x]);
predicate if_then_else(array [int] of var bool: c, array [int] of var set of int: x, var set of int: y) =
  mzn_first_case(c, [y = v | v in x]);

/** `b` says whether the case at the first true condition in `c` is defined, which `d` says of each case. */
predicate if_then_else_partiality(array [int] of var bool: c, array [int] of var bool: d, var bool: b) =
  mzn_first_case(c, [b = v | v in d]);

predicate mzn_first_case(array [int] of var bool: conditions, array [int] of var bool: cases) =
  let { any: c = array1d(conditions) } in
  forall(i in index_set(c))(c[i] -> cases[i] \/ exists(j in 1..i - 1)(c[j]));

/** Marks `b` as following from the other constraints. It is dropped under `mzn_ignore_redundant_constraints`. */
predicate redundant_constraint(var bool: b) = mzn_check_ignore_redundant_constraints() \/ b;

/** Another name for `redundant_constraint`. */
predicate implied_constraint(var bool: b) = redundant_constraint(b);

/** Marks `b` as only removing symmetric solutions. It is dropped under `mzn_ignore_symmetry_breaking_constraints`. */
predicate symmetry_breaking_constraint(var bool: b) = mzn_check_ignore_symmetry_breaking_constraints() \/ b;
