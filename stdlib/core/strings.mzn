% Printing values, and working on strings. Widths and precisions count UTF-8 bytes.

/** `x` as text. An array is printed flat, without its index sets. */
function string: show(any $T: x);
function string: show(array [$U] of any $T: x);

/** As `show`, but with quotes around the enum members that need them in a data file. */
function string: showDzn(any $T: x);
function string: showDzn(array [$U] of any $T: x);

/** `x` as JSON. */
function string: showJSON(any $T: x);
function string: showJSON(array [$U] of any $T: x);

/** `x` as an aligned table, with headers for index sets that are enums or do not start at 1. */
function string: show2d(array [$$E, $$F] of any $T: x);

/** The cells `vs` as an aligned table. Either list of headers may be empty. */
function string: show2d_indexed(
  array [int] of string: row_hdr, array [int] of string: col_hdr, array [int, int] of string: vs
);

/** `x` as one aligned table for each value of its first index. */
function string: show3d(array [$$E, $$F, $$G] of any $T: x);

/** The items `x` as an array literal, each after its index from `idx`. */
function string: show_indexed(array [int] of string: idx, array [int] of string: x);

/** The index sets of `x`, as a list. */
function string: show_index_sets(array [$U] of any $T: x);

/** `x` padded to width `w`: on the left, or on the right if `w` is negative. */
function string: show_int(int: w, var int: x);

/** `x` with `p` decimals, padded to width `w`: on the left, or on the right if `w` is negative. */
function string: show_float(int: w, int: p, var float: x);

/**
  `x` as text, padded to width `w`: on the left, or on the right if `w` is negative. A float gets `p` decimals, an
  integer is kept whole, and anything else is cut to `p` characters.
*/
function string: format(int: w, int: p, any $T: x);
function string: format(int: w, int: p, array [$U] of any $T: x);
function string: format(int: w, any $T: x);
function string: format(int: w, array [$U] of any $T: x);
function string: format(any $T: x);
function string: format(array [$U] of any $T: x);

/** `x` cut to `p` characters, and padded to width `w`: on the left, or on the right if `w` is negative. */
function string: format_justify_string(int: w, int: p, string: x);
function string: format_justify_string(int: w, string: x);

/** The strings `s`, one after another. */
function string: concat(array [$T] of string: s);

/** The strings `s`, with `d` between each two. */
function string: join(string: d, array [$T] of string: s);

/** The number of characters in `s`. */
function int: string_length(string: s);

/** The parts of `s` between occurrences of `sep`; its characters if `sep` is empty. */
function array [int] of string: string_split(string: s, string: sep);

/** A JSON array of the JSON texts `arr`. */
function string: json_array(array [int] of string: arr);

/** A JSON object. Each row of `obj` is a key, then the JSON text of its value. */
function string: json_object(array [int, 1..2] of string: obj);

/** The name of the file in which this call stands. */
function string: file_path();
