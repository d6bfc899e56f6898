// References to the flat model's variables, and the contexts in which a Boolean expression can stand.

/**
 * Twice a variable's index, plus one if negated. Only a Boolean is ever negated. A Boolean may stand wherever an
 * integer may (as 0 or 1; negated, as one minus that), and an integer wherever a float may. Constants are fixed variables.
 */
export type Ref = number;

/** Variable 0 is the Boolean constant true. */
export const TRUE: Ref = 0;
export const FALSE: Ref = 1;

export const variableOf = (ref: Ref): number => ref >> 1;
export const refTo = (variable: number): Ref => variable << 1;
export const isNegated = (ref: Ref): boolean => (ref & 1) === 1;
export const not = (literal: Ref): Ref => literal ^ 1;

/** The expression must hold. */
export const ROOT = 0;
/** The expression must not hold: root context, under a negation. */
export const REFUTED = 1;
/** The model can only gain from the expression being true. */
export const POSITIVE = 2;
/** The model can only gain from the expression being false. */
export const NEGATIVE = 3;
export const MIXED = 4;

/**
 * Whatever takes a context returns a literal for its expression's truth. In `ROOT` and `REFUTED` it may instead enforce
 * the expression, or its negation, and return `TRUE` or `FALSE` accordingly; so the caller must enforce what comes back.
 */
export type Context = typeof ROOT | typeof REFUTED | typeof POSITIVE | typeof NEGATIVE | typeof MIXED;

/** The context under a negation. */
export const flip = (context: Context): Context => context === MIXED ? MIXED : (context ^ 1) as Context;

/** The context of a part that does not decide the whole, such as one disjunct of a constraint. */
export const weaken = (context: Context): Context => context <= REFUTED ? (context + 2) as Context : context;
