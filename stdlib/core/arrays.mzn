% Arrays: their index sets, reshaping them, and finding elements.

/** The number of elements of `x`, over all dimensions. */
function int: length(array [$T] of any $U: x);

/** The indices of `x`. */
function set of $$E: index_set(array [$$E] of any $U: x);

/** The indices of the first of the two dimensions of `x`. */
function set of $$E: index_set_1of2(array [$$E, $$F] of any $U: x);

/** The indices of the second of the two dimensions of `x`. */
function set of $$F: index_set_2of2(array [$$E, $$F] of any $U: x);

/** The indices of the first of the three dimensions of `x`. */
function set of $$E: index_set_1of3(array [$$E, $$F, $$G] of any $U: x);

/** The indices of the second of the three dimensions of `x`. */
function set of $$F: index_set_2of3(array [$$E, $$F, $$G] of any $U: x);

/** The indices of the third of the three dimensions of `x`. */
function set of $$G: index_set_3of3(array [$$E, $$F, $$G] of any $U: x);

/** The indices of the first of the four dimensions of `x`. */
function set of $$E: index_set_1of4(array [$$E, $$F, $$G, $$H] of any $U: x);

/** The indices of the second of the four dimensions of `x`. */
function set of $$F: index_set_2of4(array [$$E, $$F, $$G, $$H] of any $U: x);

/** The indices of the third of the four dimensions of `x`. */
function set of $$G: index_set_3of4(array [$$E, $$F, $$G, $$H] of any $U: x);

/** The indices of the fourth of the four dimensions of `x`. */
function set of $$H: index_set_4of4(array [$$E, $$F, $$G, $$H] of any $U: x);

/** The indices of the first of the five dimensions of `x`. */
function set of $$E: index_set_1of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x);

/** The indices of the second of the five dimensions of `x`. */
function set of $$F: index_set_2of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x);

/** The indices of the third of the five dimensions of `x`. */
function set of $$G: index_set_3of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x);

/** The indices of the fourth of the five dimensions of `x`. */
function set of $$H: index_set_4of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x);

/** The indices of the fifth of the five dimensions of `x`. */
function set of $$I: index_set_5of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x);

/** The indices of the first of the six dimensions of `x`. */
function set of $$E: index_set_1of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x);

/** The indices of the second of the six dimensions of `x`. */
function set of $$F: index_set_2of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x);

/** The indices of the third of the six dimensions of `x`. */
function set of $$G: index_set_3of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x);

/** The indices of the fourth of the six dimensions of `x`. */
function set of $$H: index_set_4of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x);

/** The indices of the fifth of the six dimensions of `x`. */
function set of $$I: index_set_5of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x);

/** The indices of the sixth of the six dimensions of `x`. */
function set of $$J: index_set_6of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x);

/** Whether `x` and `y` have the same index sets, or are both empty. */
test index_sets_agree(array [$T] of any $U: x, array [$T] of any $W: y);

/** True if `index_sets_agree(x, y)`, and otherwise an error. */
test matching_index_sets(array [$U] of any $T: x, array [$U] of any $T: y);

/** Whether `i` is an index of `x`. */
test has_index($$E: i, array [$$E] of any $T: x) = i in index_set(x);

/** Whether `e` is an element of `x`. */
test has_element($T: e, array [int] of $T: x) = exists(v in x)(v = e);
test has_element($T: e, array [int] of opt $T: x) = exists(v in x)(v = e);
predicate has_element($T: e, array [$$E] of any $T: x) = exists(v in x)(v = e);

/** Whether `x` is an element of the array `y`. */
function bool: 'in'($X: x, array [$T] of $X: y) = exists(v in y)(v = x);
function bool: 'in'(opt $X: x, array [$T] of opt $X: y) = exists(v in y)(v = x);
function var bool: 'in'(var $X: x, array [$T] of var $X: y) = exists(v in y)(v = x);
function var bool: 'in'(var opt $X: x, array [$T] of var opt $X: y) = exists(v in y)(v = x);
function bool: 'in'(set of $X: x, array [$T] of set of $X: y) = exists(v in y)(v = x);
function var bool: 'in'(var set of $$X: x, array [$T] of var set of $$X: y) = exists(v in y)(v = x);
function var bool: 'in'(var $$X: x, array [$T] of $$X: y) = x in array2set(array1d(y));

/** The elements of `x` in row-major order, indexed by `S`, or else from 1. */
function array [int] of any $V: array1d(array [$U] of any $V: x);
function array [$$E] of any $V: array1d(set of $$E: S, array [$U] of any $V: x);

/** The elements of `x` in row-major order, under two index sets. Given as arrays, the indices may be in any order. */
function array [$$E, $$F] of any $V: array2d(set of $$E: S1, set of $$F: S2, array [$U] of any $V: x);
function array [$$E, $$F] of any $V: array2d(
  array [int] of $$E: S1, array [int] of $$F: S2, array [int] of any $V: x
);

/** The elements of `x` in row-major order, under three index sets. */
function array [$$E, $$F, $$G] of any $V: array3d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, array [$U] of any $V: x
);

/** The elements of `x` in row-major order, under four index sets. */
function array [$$E, $$F, $$G, $$H] of any $V: array4d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, array [$U] of any $V: x
);

/** The elements of `x` in row-major order, under five index sets. */
function array [$$E, $$F, $$G, $$H, $$I] of any $V: array5d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, set of $$I: S5, array [$U] of any $V: x
);

/** The elements of `x` in row-major order, under six index sets. */
function array [$$E, $$F, $$G, $$H, $$I, $$J] of any $V: array6d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, set of $$I: S5, set of $$J: S6,
  array [$U] of any $V: x
);

/**
 * The array with the elements of `x` at the row-major combinations of the listed indices, which may be in any order.
 */
function array [$$E] of any $V: arrayNd(array [int] of $$E: S1, array [int] of any $V: x);
function array [$$E, $$F] of any $V: arrayNd(
  array [int] of $$E: S1, array [int] of $$F: S2, array [int] of any $V: x
);
function array [$$E, $$F, $$G] of any $V: arrayNd(
  array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of any $V: x
);
function array [$$E, $$F, $$G, $$H] of any $V: arrayNd(
  array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of $$H: S4,
  array [int] of any $V: x
);
function array [$$E, $$F, $$G, $$H, $$I] of any $V: arrayNd(
  array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of $$H: S4,
  array [int] of $$I: S5, array [int] of any $V: x
);
function array [$$E, $$F, $$G, $$H, $$I, $$J] of any $V: arrayNd(
  array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of $$H: S4,
  array [int] of $$I: S5, array [int] of $$J: S6, array [int] of any $V: x
);

/** The elements of `y`, under the index sets of `x`. */
function array [$T] of any $V: arrayXd(array [$T] of any $X: x, array [$U] of any $V: y);

/** `y` with each index set moved to start where the given one does. */
function array[$$E] of any $V: array_index_shift(set of $$E: idx, array [$$F] of any $V: y);
function array[$$E,$$F] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, array [$$G, $$H] of any $V: y
);
function array[$$E,$$F,$$G] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, array [$$H, $$I, $$J] of any $V: y
);
function array[$$E,$$F,$$G,$$H] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, array [$$I, $$J, $$K, $$L] of any $V: y
);
function array[$$E,$$F,$$G,$$H,$$I] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5,
  array [$$J, $$K, $$L, $$M, $$N] of any $V: y
);
function array[$$E,$$F,$$G,$$H,$$I,$$J] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, set of $$J: idx6,
  array [$$K, $$L, $$M, $$N, $$O, $$P] of any $V: y
);

/** The range with as many members as `s` that starts where `idx` does. */
function set of $$E: shift_index_set(set of $$E: idx, set of $$F: s);

/** The elements of `x` from last to first, under the same index set. */
function array [$$E] of any $T: reverse(array [$$E] of any $T: x);

/** The pairs of the elements of `x` and `y`, whose index sets must match. */
function array [$$E] of tuple(any $T, any $U): zip(array [$$E] of any $T: x, array [$$E] of any $U: y) =
  let { constraint matching_index_sets(x, y) } in array1d(index_set(x), [(x[i], y[i]) | i in index_set(x)]);

/** The array of the first fields of `x`, and the array of its second fields. */
function tuple(array [$$E] of any $T, array [$$E] of any $U): unzip(array [$$E] of tuple($T, $U): x) =
  (array1d(index_set(x), [pair.1 | pair in x]), array1d(index_set(x), [pair.2 | pair in x]));
