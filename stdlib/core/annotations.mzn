% Annotations on declarations, expressions and functions.

/** Prints this declaration in the default output, and no others that lack the annotation. */
annotation add_to_output;

/** Prints the annotated declaration or expression `x` in the output. */
annotation 'output'(any $T: x);
annotation 'output'(array [$U] of any $T: x);

/** Leaves this variable out of the default output. */
annotation no_output;

/** Evaluates this declaration only when a solution is printed. */
annotation output_only;

/** Sends this output item, as JSON, to the section `s`. */
annotation json_section(string: s);

/** The documentation `s` of a declaration. */
annotation doc_comment(string: s);

/** Gives a constraint the name `s`. */
annotation constraint_name(string: s);

/** Gives an expression the name `s`. */
annotation expression_name(string: s);

/** Gives an expression the name `s`, for debugging. */
annotation expression_name_dbg(string: s);

/** On an annotation's parameter: it receives the expression that is annotated. */
annotation annotated_expression;

/** An annotation that does nothing. */
annotation empty_annotation;

/** Says that this expression may be undefined, so that there is no warning if it is. */
annotation maybe_partial;

/** Says that this function is defined for all arguments, so that its body can be flattened in root context. */
annotation promise_total;

/** Says that the order of this function's arguments does not matter. */
annotation promise_commutative;

/** Says that the function's result can only gain from this argument being true. */
annotation promise_ctx_monotone;

/** Says that the function's result can only gain from this argument being false. */
annotation promise_ctx_antitone;

/** Asks for this function to be evaluated once for each list of fixed arguments. */
annotation cache_result;

/** Asks for each call of this function to be flattened anew, even with the same arguments. */
annotation no_cse;

/** Asks for propagation that removes every value without support. */
annotation domain;

/** Another name for `domain`. */
annotation domain_propagation = domain;

/** Asks for propagation of bounds only. */
annotation bounds;

/** Another name for `bounds`. */
annotation bounds_propagation = bounds;

/** Asks for propagation only when a variable becomes fixed. */
annotation value_propagation;

/** In FlatZinc: the solver prints this variable. */
annotation output_var;

/** In FlatZinc: the solver prints this array, under the index sets `a`. */
annotation output_array(array [$U] of set of int: a);

/** In FlatZinc: the compiler made this variable. */
annotation var_is_introduced;

/** In FlatZinc: a constraint computes this variable from others. */
annotation is_defined_var;

/** In FlatZinc: this constraint computes the variable `c` from its other arguments. */
annotation defines_var(any $T: c);

/** In FlatZinc: this variable's domain follows from its definition. */
annotation computed_domain;

/** In FlatZinc: this constraint records the narrowing of a domain. */
annotation domain_change_constraint;

/** In FlatZinc: this constraint ties a variable to those that represent it. */
annotation is_reverse_map;

/** Marks an array that is checked against its declared index sets. */
annotation array_check_form;

/** In FlatZinc: this expression must hold. */
annotation ctx_root;

/** In FlatZinc: the model can only gain from this expression being true. */
annotation ctx_pos;

/** In FlatZinc: the model can only gain from this expression being false. */
annotation ctx_neg;

/** In FlatZinc: the model may gain from either value of this expression. */
annotation ctx_mix;

/** In FlatZinc: the place `s` in the model that this item comes from. */
annotation mzn_path(string: s);

/** In FlatZinc: the name `s` of the constraint that this item comes from. */
annotation mzn_constraint_name(string: s);

/** In FlatZinc: the name `s` of the expression that this item comes from. */
annotation mzn_expression_name(string: s);

/** In FlatZinc: an assignment item gave this variable its value. */
annotation mzn_rhs_from_assignment;

/** Marks a variable that a solution checker reads. */
annotation mzn_check_var;

/** Marks a value that stands in for an undefined result. */
annotation mzn_was_undefined;

/** Marks a place for a debugger to stop. It has no effect. */
annotation mzn_break_here;

/** Marks a function that gives the representation of a value. It has no effect. */
annotation mzn_internal_representation;

/** Marks a function as deprecated since `version`, for the reason given at `url`. */
annotation mzn_deprecated(string: version, string: url);
