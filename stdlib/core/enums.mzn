% Ranges and enums. An operator with an `o` in its name is written with that end left out, as in `a..` and `..<b`.

/** The values from `a` to `b`, or from the least to the greatest member of `s`, or without limit. */
function set of bool: '..'(bool: a, bool: b);
function set of int: '..'();
function set of $$E: '..'(set of $$E: s);
function var set of $$E: '..'(var $$E: a, var $$E: b) :: promise_total =
  if is_fixed(a) /\ is_fixed(b) then fix(a)..fix(b)
  else
    let {
      set of $$E: possible = lb(a)..ub(b);
      var set of possible: s;
      constraint forall(member in possible)(member in s <-> a <= member /\ member <= b);
    } in s
  endif;

/** As `..`, without the first value. */
function set of $$E: '<..'($$E: a, $$E: b);
function set of int: '<..'();
function set of $$E: '<..'(set of $$E: s);

/** As `..`, without the last value. */
function set of $$E: '..<'($$E: a, $$E: b);
function set of int: '..<'();
function set of $$E: '..<'(set of $$E: s);

/** As `..`, without the first and last values. */
function set of $$E: '<..<'($$E: a, $$E: b);
function set of int: '<..<'();
function set of $$E: '<..<'(set of $$E: s);

/** The values from `a` upwards. */
function set of $$E: '..o'($$E: a);

/** The values above `a`. */
function set of $$E: '<..o'($$E: a);

/** The values from `a` upwards, without the last of its enum. */
function set of $$E: '..<o'($$E: a);

/** The values above `a`, without the last of its enum. */
function set of $$E: '<..<o'($$E: a);

/** The values up to `a`. */
function set of $$E: 'o..'($$E: a);

/** The values below `a`. */
function set of $$E: 'o..<'($$E: a);

/** The values up to `a`, without the first of its enum. */
function set of $$E: 'o<..'($$E: a);

/** The values below `a`, without the first of its enum. */
function set of $$E: 'o<..<'($$E: a);

/** All the members of the enum that `x`, or its members or elements, belong to. */
function set of $$E: enum_of(var opt $$E: x);
function set of $$E: enum_of(var set of $$E: x);
function set of $$E: enum_of(array [$T] of var opt $$E: x);
function set of $$E: enum_of(array [$T] of var set of $$E: x);

/** `e` itself. */
function set of $$E: enum_of_internal(set of $$E: e) = e;

/** Defines an enum with `n` members that have no names. */
function set of int: anon_enum(int: n);

/** Defines an enum with a nameless member for each member of `S`. */
function set of int: anon_enum_set(set of int: S);

/** The member after `x` in its enum. It is undefined if there is none, or if that member is not in `e`. */
function $$E: enum_next($$E: x);
function opt $$E: enum_next(opt $$E: x);
function $$E: enum_next(set of $$E: e, $$E: x);
function opt $$E: enum_next(set of $$E: e, opt $$E: x);
function var $$E: enum_next(var $$E: x) = enum_next(enum_of(x), x);
function var opt $$E: enum_next(var opt $$E: x) = enum_next(enum_of(x), x);
function var $$E: enum_next(set of $$E: e, var $$E: x) = to_enum(e, x + 1);
function var opt $$E: enum_next(set of $$E: e, var opt $$E: x) = to_enum(e, x ~+ 1);

/** The member before `x` in its enum. It is undefined if there is none, or if that member is not in `e`. */
function $$E: enum_prev($$E: x);
function opt $$E: enum_prev(opt $$E: x);
function $$E: enum_prev(set of $$E: e, $$E: x);
function opt $$E: enum_prev(set of $$E: e, opt $$E: x);
function var $$E: enum_prev(var $$E: x) = enum_prev(enum_of(x), x);
function var opt $$E: enum_prev(var opt $$E: x) = enum_prev(enum_of(x), x);
function var $$E: enum_prev(set of $$E: e, var $$E: x) = to_enum(e, x - 1);
function var opt $$E: enum_prev(set of $$E: e, var opt $$E: x) = to_enum(e, x ~- 1);

/** The member of `X`'s enum at position `x`; or each of several. It is undefined if that member is not in `X`. */
function $$E: to_enum(set of $$E: X, int: x);
function opt $$E: to_enum(set of $$E: X, opt int: x);
function var $$E: to_enum(set of $$E: X, var int: x);
function var opt $$E: to_enum(set of $$E: X, var opt int: x);
function array [$U] of $$E: to_enum(set of $$E: X, array [$U] of int: x);
function array [$U] of opt $$E: to_enum(set of $$E: X, array [$U] of opt int: x);
function array [$U] of var $$E: to_enum(set of $$E: X, array [$U] of var int: x);
function array [$U] of var opt $$E: to_enum(set of $$E: X, array [$U] of var opt int: x);
function set of $$E: to_enum(set of $$E: X, set of int: x);
function var set of $$E: to_enum(set of $$E: X, var set of int: x);
function array [$U] of set of $$E: to_enum(set of $$E: X, array [$U] of set of int: x);
function array [$U] of var set of $$E: to_enum(set of $$E: X, array [$U] of var set of int: x);

/** The position of `x` in its enum; or of each of several. */
function int: enum2int($$E: x);
function opt int: enum2int(opt $$E: x);
function var int: enum2int(var $$E: x);
function var opt int: enum2int(var opt $$E: x);
function set of int: enum2int(set of $$E: x);
function var set of int: enum2int(var set of $$E: x);
function array [$X] of int: enum2int(array [$X] of $$E: x);
function array [$X] of opt int: enum2int(array [$X] of opt $$E: x);
function array [$X] of var int: enum2int(array [$X] of var $$E: x);
function array [$X] of var opt int: enum2int(array [$X] of var opt $$E: x);
function array [$X] of set of int: enum2int(array [$X] of set of $$E: x);
function array [$X] of var set of int: enum2int(array [$X] of var set of $$E: x);

/** `x` with integers for indices, in place of enum members. */
function array [int] of any $V: index2int(array [$$E] of any $V: x);
function array [int, int] of any $V: index2int(array [$$E, $$F] of any $V: x);
function array [int, int, int] of any $V: index2int(array [$$E, $$F, $$G] of any $V: x);
function array [int, int, int, int] of any $V: index2int(array [$$E, $$F, $$G, $$H] of any $V: x);
function array [int, int, int, int, int] of any $V: index2int(array [$$E, $$F, $$G, $$H, $$I] of any $V: x);
function array [int, int, int, int, int, int] of any $V: index2int(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $V: x);
