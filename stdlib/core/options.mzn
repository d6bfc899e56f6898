% What a model can ask of the compiler, and tell it.

/** The version of MiniZinc that the compiler follows, as `10000 * major + 1000 * minor + patch`. */
function int: mzn_compiler_version() = 10000 * 2 + 1000 * 10;

/** A version number from `mzn_compiler_version`, as text. */
function string: mzn_version_to_string(int: v) =
  join(".", [show(n) | n in [v div 10000, v div 1000 mod 10, v mod 1000]]);

/** The least version that the model needs. */
opt 0..mzn_compiler_version(): mzn_min_version_required;

/** Whether `assert_dbg` and `trace_dbg` have an effect. */
bool: debug_mode = false;

/** Whether the enclosing predicate must hold, and is not reified. `x` is ignored. */
test mzn_in_root_context(any $T: x);

/** Whether to drop each `redundant_constraint`. */
opt bool: mzn_ignore_redundant_constraints;

/** The value of `mzn_ignore_redundant_constraints`, which is false unless it is set. */
test mzn_check_ignore_redundant_constraints() = mzn_ignore_redundant_constraints default false;

/** Whether to drop each `symmetry_breaking_constraint`. */
opt bool: mzn_ignore_symmetry_breaking_constraints;

/** The value of `mzn_ignore_symmetry_breaking_constraints`, which is false unless it is set. */
test mzn_check_ignore_symmetry_breaking_constraints() = mzn_ignore_symmetry_breaking_constraints default false;

/** A request for domains without holes. It has no effect. */
opt bool: mzn_opt_only_range_domains;

/** The value of `mzn_opt_only_range_domains`, which is false unless it is set. */
test mzn_check_only_range_domains() = mzn_opt_only_range_domains default false;

/** A request for `defines_var` annotations. It has no effect. */
opt bool: mzn_opt_annotate_defines_var;

/** The value of `mzn_opt_annotate_defines_var`, which is true unless it is set. */
test mzn_check_annotate_defines_var() = mzn_opt_annotate_defines_var default true;

/** A request for `computed_domain` annotations. It has no effect. */
opt bool: mzn_opt_annotate_computed_domains;

/** The value of `mzn_opt_annotate_computed_domains`, which is false unless it is set. */
test mzn_check_annotate_computed_domains() = mzn_opt_annotate_computed_domains default false;

/** A request for half-reified clauses. It has no effect. */
opt bool: mzn_half_reify_clause;

/** The value of `mzn_half_reify_clause`, which is true unless it is set. */
test mzn_check_half_reify_clause() = mzn_half_reify_clause default true;

/** A request for 0 to stand for an absent integer. It has no effect. */
opt bool: mzn_absent_zero;

/** The value of `mzn_absent_zero`, which is true unless it is set. */
test mzn_check_absent_zero() = mzn_absent_zero default true;
