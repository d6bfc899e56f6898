// A flat model under construction. The simplifiers (linear.ts, boolean.ts, …) put a constraint into canonical form and
// hand it to `relate` or `define`, which share it. The optimiser calls the same simplifiers again, passing the control
// literal or result that the constraint already has.

import type { Span } from "../source/source.ts";
import { IntSet } from "../values/int_set.ts";
import { FIRST_NATIVE } from "./layout.ts";
import { BOOL_VARIABLE, type FlatAnnotation, FLOAT_VARIABLE, SET_VARIABLE } from "./model.ts";
import type { Parameter } from "./operators.ts";
import { type Context, FALSE, type Ref, REFUTED, ROOT, TRUE } from "./ref.ts";
import { LiteralStack, TermStack } from "./stacks.ts";
import { ConstraintStore } from "./store.ts";
import { Variables } from "./variables.ts";

export { Inconsistency } from "./variables.ts";

/** In the place of a control literal or a result: a new variable, if one is needed. Negated, it is still negative. */
export const FRESH: Ref = -2;

/**
 * The control literal that a relation gets in a context. A simplifier that is given a control returns a literal for the
 * relation's truth, which the caller must make equal to that control.
 */
export const controlIn = (context: Context): Ref => context === ROOT ? TRUE : context === REFUTED ? FALSE : FRESH;

export const truth = (holds: boolean): Ref => holds ? TRUE : FALSE;

export type NativeArgument = number | readonly number[] | IntSet | readonly IntSet[];

export class FlatBuilder {
  /** Given to each new constraint. */
  span = 0;
  readonly spans: Span[] = [];
  readonly variables: Variables = new Variables();
  readonly constraints: ConstraintStore = new ConstraintStore();
  readonly annotations: Map<number, readonly FlatAnnotation[]> = new Map();
  readonly terms: TermStack = new TermStack();
  readonly literals: LiteralStack = new LiteralStack();
  /** By variable, and all zero between uses: where a sum's repeated terms are added up. */
  totals: Float64Array = new Float64Array(256);

  /** The constraints posted so far, dead ones included. */
  get constraintCount(): number {
    return this.constraints.count;
  }

  registerSpan(span: Span): number {
    return this.spans.push(span) - 1;
  }

  enforce(literal: Ref): void {
    if (literal !== TRUE) this.variables.restrictBounds(literal, 1, 1);
  }

  /** Annotates the constraints posted since the count was `firstConstraint`. */
  annotate(firstConstraint: number, annotation: FlatAnnotation): void {
    const alone = [annotation];
    for (let constraint = firstConstraint; constraint < this.constraints.count; constraint++) {
      this.annotations.set(constraint, this.annotations.get(constraint)?.concat(alone) ?? alone);
    }
  }

  /** The operator of a solver's own predicate: the same one for the same name and parameters. */
  declareNative(name: string, parameters: Parameter[]): number {
    const { operators } = this.constraints;
    const known = operators.findIndex((operator, index) =>
      index >= FIRST_NATIVE && operator.name === name && operator.parameters.join() === parameters.join()
    );
    return known >= 0 ? known : operators.push({ name, parameters: [...parameters] }) - 1;
  }

  postNative(operator: number, args: readonly NativeArgument[]): void {
    const { parameters } = this.constraints.operators[operator];
    for (let i = 0; i < args.length; i++) this.#stageNative(args[i], parameters[i]);
    this.relate(operator, TRUE);
  }

  /** Posts `control ↔ operator(staged arguments)`, and returns the literal that stands for it. */
  relate(operator: number, control: Ref): Ref {
    const { constraints, variables } = this, twin = constraints.share(operator);
    if (twin >= 0) {
      if (control >= 0) variables.unify(control, constraints.control[twin]);
      return variables.resolve(constraints.control[twin]);
    }
    // A fresh control's sign undoes the negations of canonical form, so the first caller gets a plain variable.
    if (control < 0) control = variables.newBool() ^ (control & 1);
    constraints.add(operator, control, this.span, variables.clock);
    return control;
  }

  /**
   * Posts `result = operator(staged arguments)`, whose value is of this kind, within the bounds, and in `domain` if
   * there is one. Returns the variable that stands for it, which the caller must make equal to `result`.
   */
  define(operator: number, result: Ref, kind: number, lower: number, upper: number, domain?: IntSet): Ref {
    const { constraints, variables } = this, twin = constraints.share(operator);
    if (twin >= 0) return variables.resolve(constraints.resultOf(twin));
    if (result < 0) return this.#addFunction(operator, this.#newResult(kind, lower, upper, domain), true);
    result = variables.resolve(result);
    this.#addFunction(operator, result, this.#covers(result, kind, lower, upper, domain));
    if (domain) variables.restrict(result, domain);
    else variables.restrictBounds(result, lower, upper);
    return variables.resolve(result);
  }

  /** As `define`, for a function that may have no value: it must stay even if nothing uses its result. */
  definePartial(operator: number, result: Ref, kind: number, lower: number, upper: number): Ref {
    const { constraints } = this, place = constraints.vacancy < 0 ? constraints.count : constraints.vacancy;
    const defined = this.define(operator, result, kind, lower, upper);
    constraints.total[place] = 0;
    return defined;
  }

  #addFunction(operator: number, result: Ref, isTotal: boolean): Ref {
    const { constraints } = this;
    constraints.stage(result);
    const constraint = constraints.add(operator, TRUE, this.span, this.variables.clock);
    constraints.total[constraint] = isTotal ? 1 : 0;
    return result;
  }

  #newResult(kind: number, lower: number, upper: number, domain: IntSet | undefined): Ref {
    const { variables } = this;
    if (kind === BOOL_VARIABLE) return variables.newBool();
    if (kind === FLOAT_VARIABLE) return variables.newFloat(lower, upper);
    if (kind === SET_VARIABLE) return variables.newSet(domain!);
    return domain ? variables.newInt(domain) : variables.newIntBetween(lower, upper);
  }

  /** Whether `result` can take every value that a function may give. */
  #covers(result: Ref, kind: number, lower: number, upper: number, domain: IntSet | undefined): boolean {
    const { variables } = this;
    if (kind === SET_VARIABLE && !variables.requiredOf(result).isEmpty) return false;
    if (kind === FLOAT_VARIABLE && variables.kindOf(result) !== FLOAT_VARIABLE) return false;
    if (!domain && !variables.hasHoles(result)) {
      return variables.lowerOf(result) <= lower && upper <= variables.upperOf(result);
    }
    return (domain ?? IntSet.range(lower, upper)).isSubsetOf(variables.domainOf(result));
  }

  #stageNative(argument: NativeArgument, parameter: Parameter): void {
    const { constraints, variables } = this, isRef = !parameter.includes("Value") && !parameter.includes("Set");
    if (typeof argument === "number") return constraints.stage(isRef ? variables.resolve(argument) : argument);
    if (argument instanceof IntSet) return constraints.stageList(argument.ranges);
    constraints.stage(argument.length);
    for (const element of argument) {
      if (element instanceof IntSet) constraints.stageList(element.ranges);
      else constraints.stage(isRef ? variables.resolve(element) : element);
    }
  }
}
