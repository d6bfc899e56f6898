% Building and rearranging two-dimensional arrays. Each result is indexed from 1.

% The elements of `items`, in rows of `width`.
function array[int, int] of any $T: mzn_rows(int: width, array[int] of any $T: items) =
  array2d(1..length(items) div width, 1..width, items);

% The rows as columns.
function array[int, int] of any $T: mzn_transposed(array[int, int] of any $T: xs) =
  let { set of int: rows = index_set_1of2(xs); set of int: columns = index_set_2of2(xs) } in
    array2d(1..card(columns), 1..card(rows), [xs[i, j] | j in columns, i in rows]);

% The columns in the opposite order.
function array[int, int] of any $T: mzn_mirrored(array[int, int] of any $T: xs) =
  let { set of int: rows = index_set_1of2(xs); set of int: columns = index_set_2of2(xs) } in
    array2d(1..card(rows), 1..card(columns), [xs[i, min(columns) + max(columns) - j] | i in rows, j in columns]);
