% Parts of arrays, and arrays joined from parts.

/** Row `r` of `x`. */
function array [$$E] of any $T: row(array [$$F, $$E] of any $T: x, $$F: r);

/** Column `c` of `x`. */
function array [$$E] of any $T: col(array [$$E, $$F] of any $T: x, $$F: c);

/** `x` and then `y` along the first dimension, which is numbered from 1. Their other index sets must match. */
function array [int, $$E] of any $T: '++'(array [$$X, $$E] of any $T: x, array [$$Y, $$E] of any $T: y);
function array [int, $$E, $$F] of any $T: '++'(
  array [$$X, $$E, $$F] of any $T: x, array [$$Y, $$E, $$F] of any $T: y
);
function array [int, $$E, $$F, $$G] of any $T: '++'(
  array [$$X, $$E, $$F, $$G] of any $T: x, array [$$Y, $$E, $$F, $$G] of any $T: y
);
function array [int, $$E, $$F, $$G, $$H] of any $T: '++'(
  array [$$X, $$E, $$F, $$G, $$H] of any $T: x, array [$$Y, $$E, $$F, $$G, $$H] of any $T: y
);
function array [int, $$E, $$F, $$G, $$H, $$I] of any $T: '++'(
  array [$$X, $$E, $$F, $$G, $$H, $$I] of any $T: x, array [$$Y, $$E, $$F, $$G, $$H, $$I] of any $T: y
);

/** The elements of `x` whose indices are in the sets `s`, under one new index set. */
function array [$$F] of any $T: slice_1d(array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1);

/** The elements of `x` whose indices are in the sets `s`, under two new index sets. */
function array [$$F, $$G] of any $T: slice_2d(
  array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2
);

/** The elements of `x` whose indices are in the sets `s`, under three new index sets. */
function array [$$F, $$G, $$H] of any $T: slice_3d(
  array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3
);

/** The elements of `x` whose indices are in the sets `s`, under four new index sets. */
function array [$$F, $$G, $$H, $$I] of any $T: slice_4d(
  array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3,
  set of $$I: dims4
);

/** The elements of `x` whose indices are in the sets `s`, under five new index sets. */
function array [$$F, $$G, $$H, $$I, $$J] of any $T: slice_5d(
  array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3,
  set of $$I: dims4, set of $$J: dims5
);

/** The elements of `x` whose indices are in the sets `s`, under six new index sets. */
function array [$$F, $$G, $$H, $$I, $$J, $$K] of any $T: slice_6d(
  array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3,
  set of $$I: dims4, set of $$J: dims5, set of $$K: dims6
);

/** The part of `x` whose first index is in `S`. If `S` has holes, that dimension is numbered from 1. */
function array[int] of $T: select_from_index_1(array [$$X1] of any $T: x, set of $$X1: S);
function array[int,$$X2] of $T: select_from_index_1(array [$$X1, $$X2] of any $T: x, set of $$X1: S);
function array[int,$$X2,$$X3] of $T: select_from_index_1(array [$$X1, $$X2, $$X3] of any $T: x, set of $$X1: S);
function array[int,$$X2,$$X3,$$X4] of $T: select_from_index_1(
  array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X1: S
);
function array[int,$$X2,$$X3,$$X4,$$X5] of $T: select_from_index_1(
  array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X1: S
);
function array[int,$$X2,$$X3,$$X4,$$X5,$$X6] of $T: select_from_index_1(
  array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X1: S
);

/** The part of `x` whose second index is in `S`. If `S` has holes, that dimension is numbered from 1. */
function array[$$X1,int] of $T: select_from_index_2(array [$$X1, $$X2] of any $T: x, set of $$X2: S);
function array[$$X1,int,$$X3] of $T: select_from_index_2(array [$$X1, $$X2, $$X3] of any $T: x, set of $$X2: S);
function array[$$X1,int,$$X3,$$X4] of $T: select_from_index_2(
  array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X2: S
);
function array[$$X1,int,$$X3,$$X4,$$X5] of $T: select_from_index_2(
  array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X2: S
);
function array[$$X1,int,$$X3,$$X4,$$X5,$$X6] of $T: select_from_index_2(
  array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X2: S
);

/** The part of `x` whose third index is in `S`. If `S` has holes, that dimension is numbered from 1. */
function array[$$X1,$$X2,int] of $T: select_from_index_3(array [$$X1, $$X2, $$X3] of any $T: x, set of $$X3: S);
function array[$$X1,$$X2,int,$$X4] of $T: select_from_index_3(
  array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X3: S
);
function array[$$X1,$$X2,int,$$X4,$$X5] of $T: select_from_index_3(
  array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X3: S
);
function array[$$X1,$$X2,int,$$X4,$$X5,$$X6] of $T: select_from_index_3(
  array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X3: S
);

/** The part of `x` whose fourth index is in `S`. If `S` has holes, that dimension is numbered from 1. */
function array[$$X1,$$X2,$$X3,int] of $T: select_from_index_4(
  array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X4: S
);
function array[$$X1,$$X2,$$X3,int,$$X5] of $T: select_from_index_4(
  array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X4: S
);
function array[$$X1,$$X2,$$X3,int,$$X5,$$X6] of $T: select_from_index_4(
  array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X4: S
);

/** The part of `x` whose fifth index is in `S`. If `S` has holes, that dimension is numbered from 1. */
function array[$$X1,$$X2,$$X3,$$X4,int] of $T: select_from_index_5(
  array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X5: S
);
function array[$$X1,$$X2,$$X3,$$X4,int,$$X6] of $T: select_from_index_5(
  array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X5: S
);

/** The part of `x` whose sixth index is in `S`. If `S` has holes, that dimension is numbered from 1. */
function array[$$X1,$$X2,$$X3,$$X4,$$X5,int] of $T: select_from_index_6(
  array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X6: S
);

/** `x` and then `y` along the first dimension, which is numbered from 1. Their other index sets must match. */
function array[int] of $T: concat_index_1(array [$$X11] of any $T: x, array [$$X12] of any $T: y);
function array[int,$$X2] of $T: concat_index_1(array [$$X11, $$X2] of any $T: x, array [$$X12, $$X2] of any $T: y);
function array[int,$$X2,$$X3] of $T: concat_index_1(
  array [$$X11, $$X2, $$X3] of any $T: x, array [$$X12, $$X2, $$X3] of any $T: y
);
function array[int,$$X2,$$X3,$$X4] of $T: concat_index_1(
  array [$$X11, $$X2, $$X3, $$X4] of any $T: x, array [$$X12, $$X2, $$X3, $$X4] of any $T: y
);
function array[int,$$X2,$$X3,$$X4,$$X5] of $T: concat_index_1(
  array [$$X11, $$X2, $$X3, $$X4, $$X5] of any $T: x, array [$$X12, $$X2, $$X3, $$X4, $$X5] of any $T: y
);
function array[int,$$X2,$$X3,$$X4,$$X5,$$X6] of $T: concat_index_1(
  array [$$X11, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, array [$$X12, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: y
);

/** `x` and then `y` along the second dimension, which is numbered from 1. Their other index sets must match. */
function array[$$X1,int] of $T: concat_index_2(array [$$X1, $$X21] of any $T: x, array [$$X1, $$X22] of any $T: y);
function array[$$X1,int,$$X3] of $T: concat_index_2(
  array [$$X1, $$X21, $$X3] of any $T: x, array [$$X1, $$X22, $$X3] of any $T: y
);
function array[$$X1,int,$$X3,$$X4] of $T: concat_index_2(
  array [$$X1, $$X21, $$X3, $$X4] of any $T: x, array [$$X1, $$X22, $$X3, $$X4] of any $T: y
);
function array[$$X1,int,$$X3,$$X4,$$X5] of $T: concat_index_2(
  array [$$X1, $$X21, $$X3, $$X4, $$X5] of any $T: x, array [$$X1, $$X22, $$X3, $$X4, $$X5] of any $T: y
);
function array[$$X1,int,$$X3,$$X4,$$X5,$$X6] of $T: concat_index_2(
  array [$$X1, $$X21, $$X3, $$X4, $$X5, $$X6] of any $T: x, array [$$X1, $$X22, $$X3, $$X4, $$X5, $$X6] of any $T: y
);

/** `x` and then `y` along the third dimension, which is numbered from 1. Their other index sets must match. */
function array[$$X1,$$X2,int] of $T: concat_index_3(
  array [$$X1, $$X2, $$X31] of any $T: x, array [$$X1, $$X2, $$X32] of any $T: y
);
function array[$$X1,$$X2,int,$$X4] of $T: concat_index_3(
  array [$$X1, $$X2, $$X31, $$X4] of any $T: x, array [$$X1, $$X2, $$X32, $$X4] of any $T: y
);
function array[$$X1,$$X2,int,$$X4,$$X5] of $T: concat_index_3(
  array [$$X1, $$X2, $$X31, $$X4, $$X5] of any $T: x, array [$$X1, $$X2, $$X32, $$X4, $$X5] of any $T: y
);
function array[$$X1,$$X2,int,$$X4,$$X5,$$X6] of $T: concat_index_3(
  array [$$X1, $$X2, $$X31, $$X4, $$X5, $$X6] of any $T: x, array [$$X1, $$X2, $$X32, $$X4, $$X5, $$X6] of any $T: y
);

/** `x` and then `y` along the fourth dimension, which is numbered from 1. Their other index sets must match. */
function array[$$X1,$$X2,$$X3,int] of $T: concat_index_4(
  array [$$X1, $$X2, $$X3, $$X41] of any $T: x, array [$$X1, $$X2, $$X3, $$X42] of any $T: y
);
function array[$$X1,$$X2,$$X3,int,$$X5] of $T: concat_index_4(
  array [$$X1, $$X2, $$X3, $$X41, $$X5] of any $T: x, array [$$X1, $$X2, $$X3, $$X42, $$X5] of any $T: y
);
function array[$$X1,$$X2,$$X3,int,$$X5,$$X6] of $T: concat_index_4(
  array [$$X1, $$X2, $$X3, $$X41, $$X5, $$X6] of any $T: x, array [$$X1, $$X2, $$X3, $$X42, $$X5, $$X6] of any $T: y
);

/** `x` and then `y` along the fifth dimension, which is numbered from 1. Their other index sets must match. */
function array[$$X1,$$X2,$$X3,$$X4,int] of $T: concat_index_5(
  array [$$X1, $$X2, $$X3, $$X4, $$X51] of any $T: x, array [$$X1, $$X2, $$X3, $$X4, $$X52] of any $T: y
);
function array[$$X1,$$X2,$$X3,$$X4,int,$$X6] of $T: concat_index_5(
  array [$$X1, $$X2, $$X3, $$X4, $$X51, $$X6] of any $T: x, array [$$X1, $$X2, $$X3, $$X4, $$X52, $$X6] of any $T: y
);

/** `x` and then `y` along the sixth dimension, which is numbered from 1. Their other index sets must match. */
function array[$$X1,$$X2,$$X3,$$X4,$$X5,int] of $T: concat_index_6(
  array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X61] of any $T: x, array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X61] of any $T: y
);
