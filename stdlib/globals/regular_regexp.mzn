include "fzn_regular_regexp.mzn";

/**
 * The sequence `xs` matches the regular expression `regexp`. Its symbols are integers or members of the enum of `xs`,
 * parted by spaces. It may use `|`, parentheses, `.` for any symbol, classes such as `[1 3-5]` and `[^2]`, and the
 * repetitions `*`, `+`, `?`, `{n}`, `{n,}` and `{n,m}`.
 */
predicate regular(array[int] of var $$E: xs, string: regexp) =
  fzn_regular(xs, mzn_regex_numbered([lb(x) | x in xs], regexp));
