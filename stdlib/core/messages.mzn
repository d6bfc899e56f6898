% Assertions, traces, and output from within a model.

/** An error with the message `msg` unless `b` holds; otherwise `x`, or true. */
function any $T: assert(bool: b, string: msg, any $T: x);
function array [$U] of any $T: assert(bool: b, string: msg, array [$U] of any $T: x);
test assert(bool: b, string: msg);

/** As `assert` in debug mode, and otherwise true. */
test assert_dbg(bool: b, string: msg) = if debug_mode then assert(b, msg) else true endif;

/** An error with the message `msg`. */
test abort(string: msg);

/** Prints `msg` on standard error while compiling, and is `x`, or true. */
function any $T: trace(string: msg, any $T: x);
function array [$U] of any $T: trace(string: msg, array [$U] of any $T: x);
test trace(string: msg);

/** Prints `msg` on standard output while compiling, and is `x`, or true. */
function any $T: trace_stdout(string: msg, any $T: x);
function array [$U] of any $T: trace_stdout(string: msg, array [$U] of any $T: x);
test trace_stdout(string: msg);

/** As `trace` in debug mode, and otherwise true. */
test trace_dbg(string: msg) = if debug_mode then trace(msg) else true endif;

/** Prints the value of `x` on standard error while compiling, and is `x`. */
function any $T: trace_exp(any $T: x) = trace(show(x) ++ "\n", x);
function array [$U] of any $T: trace_exp(array [$U] of any $T: x) = trace(show(x) ++ "\n", x);

/** Prints `msg` in a named section while compiling, and is `x`, or true. */
function any $T: trace_to_section(string: section, string: msg, any $T: x);
function array [$U] of any $T: trace_to_section(string: section, string: msg, array [$U] of any $T: x);
test trace_to_section(string: section, string: msg);

/** Prints `x` as JSON in a named section while compiling, and is true. */
test trace_to_json_section(string: section, opt $T: x) = mzn_trace_json(section, showJSON(x));
test trace_to_json_section(string: section, array [$U] of opt $T: x) = mzn_trace_json(section, showJSON(x));

test mzn_trace_json(string: section, string: json);

/** Adds `msg` to the text of `logstream_to_string`, and is `x`, or true. */
function any $T: trace_logstream(string: msg, any $T: x);
function array [$U] of any $T: trace_logstream(string: msg, array [$U] of any $T: x);
test trace_logstream(string: msg);

/** All that `trace_logstream` has been given so far. */
function string: logstream_to_string();

/** Adds the text `o` to the output section `s`, and is true. */
test output_to_section(string: s, string: o) = mzn_add_output(s, o, false);

/** Adds `o` as JSON to the output section `s`, and is true. */
test output_to_json_section(string: s, any $T: o) = mzn_add_output(s, showJSON(o), true);
test output_to_json_section(string: s, array [$U] of any $T: o) = mzn_add_output(s, showJSON(o), true);

test mzn_add_output(string: section, string: text, bool: is_json);

/** The output variables as a JSON object, with the objective if `b` holds. */
function array [int] of string: outputJSON();
function array [int] of string: outputJSON(bool: b);

/** The model's parameters as a JSON object. */
function array [int] of string: outputJSONParameters();

/** What the solution checker printed. */
function string: showCheckerOutput();
