% FlatZinc's constraints on sets, in terms of the operators. Sets are ordered as the lists of their members are.

/** `x` is a member of the set. */
predicate set_in(var int: x, set of int: s) = x in s;
predicate set_in(var int: x, var set of int: s) = x in s;
predicate set_in(var float: x, set of float: S) = x in S;

/** `b` says whether `set_in` holds. */
predicate set_in_reif(var int: x, set of int: s, var bool: b) = b <-> x in s;
predicate set_in_reif(var int: x, var set of int: s, var bool: b) = b <-> x in s;

/** If `b` is true, `set_in` holds. */
predicate set_in_imp(var int: x, set of int: s, var bool: b) = b -> x in s;
predicate set_in_imp(var int: x, var set of int: s, var bool: b) = b -> x in s;

/** `s` equals `t`. */
predicate set_eq(var set of int: s, var set of int: t) = s = t;

/** `b` says whether `set_eq` holds. */
predicate set_eq_reif(var set of int: s, var set of int: t, var bool: b) = b <-> s = t;

/** If `b` is true, `set_eq` holds. */
predicate set_eq_imp(var set of int: s, var set of int: t, var bool: b) = b -> s = t;

/** `s` differs from `t`. */
predicate set_ne(var set of int: s, var set of int: t) = s != t;

/** `b` says whether `set_ne` holds. */
predicate set_ne_reif(var set of int: s, var set of int: t, var bool: b) = b <-> s != t;

/** If `b` is true, `set_ne` holds. */
predicate set_ne_imp(var set of int: s, var set of int: t, var bool: b) = b -> s != t;

/** `s` is at most `t`. */
predicate set_le(var set of int: s, var set of int: t) = s <= t;

/** `b` says whether `set_le` holds. */
predicate set_le_reif(var set of int: s, var set of int: t, var bool: b) = b <-> s <= t;

/** If `b` is true, `set_le` holds. */
predicate set_le_imp(var set of int: s, var set of int: t, var bool: b) = b -> s <= t;

/** `s` is less than `t`. */
predicate set_lt(var set of int: s, var set of int: t) = s < t;

/** `b` says whether `set_lt` holds. */
predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b) = b <-> s < t;

/** If `b` is true, `set_lt` holds. */
predicate set_lt_imp(var set of int: s, var set of int: t, var bool: b) = b -> s < t;

/** Each member of `s` is in `t`. */
predicate set_subset(var set of int: s, var set of int: t) = s subset t;

/** `b` says whether `set_subset` holds. */
predicate set_subset_reif(var set of int: s, var set of int: t, var bool: b) = b <-> s subset t;

/** If `b` is true, `set_subset` holds. */
predicate set_subset_imp(var set of int: s, var set of int: t, var bool: b) = b -> s subset t;

/** Each member of `t` is in `s`. */
predicate set_superset(var set of int: s, var set of int: t) = s superset t;

/** `b` says whether `set_superset` holds. */
predicate set_superset_reif(var set of int: s, var set of int: t, var bool: b) = b <-> s superset t;

/** If `b` is true, `set_superset` holds. */
predicate set_superset_imp(var set of int: s, var set of int: t, var bool: b) = b -> s superset t;

/** `s` has `x` members. */
predicate set_card(var set of int: s, var int: x) = x = card(s);

/** `r` has the members of `s` or `t`. */
predicate set_union(var set of int: s, var set of int: t, var set of int: r) = r = s union t;

/** `r` has the members of both `s` and `t`. */
predicate set_intersect(var set of int: s, var set of int: t, var set of int: r) = r = s intersect t;

/** `r` has the members of `s` but not `t`. */
predicate set_diff(var set of int: s, var set of int: t, var set of int: r) = r = s diff t;

/** `r` has the members of exactly one of `s` and `t`. */
predicate set_symdiff(var set of int: s, var set of int: t, var set of int: r) = r = s symdiff t;

/** `y` is the element of the fixed array `xs` at position `idx`, from 1. */
predicate array_set_element(var int: idx, array [int] of set of int: xs, var set of int: y) = y = array1d(xs)[idx];

/** `y` is the element of `xs` at position `idx`, from 1. */
predicate array_var_set_element(var int: idx, array [int] of var set of int: xs, var set of int: y) =
  y = array1d(xs)[idx];

/** `y` is `xs[idx]`. */
predicate array_var_set_element_nonshifted(var int: idx, array [int] of var set of int: xs, var set of int: y) =
  y = xs[idx];

/** `y` is `xs[idx1, idx2]`. */
predicate array_var_set_element2d_nonshifted(
  var int: idx1, var int: idx2, array [int, int] of var set of int: xs, var set of int: y
) = y = xs[idx1, idx2];
