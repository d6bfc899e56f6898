// Compiles Boolean expressions to closures that take their context and return a literal. At root they post their
// constraints directly; elsewhere they reify. Disjunctions gather their literals into one clause.

import type { Core, CoreOf } from "../core/expression.ts";
import { disjunction, or } from "../flat/boolean.ts";
import { type Context, FALSE, flip, MIXED, not, type Ref, REFUTED, ROOT, TRUE, weaken } from "../flat/ref.ts";
import type { Span } from "../source/source.ts";
import { compileAnnotatedTruth } from "./annotations.ts";
import { compilePredicateCall } from "./call.ts";
import { holdsIfChosen } from "./choice.ts";
import { compile, compilePrelude, compileUnguarded, isLeaf } from "./evaluate.ts";
import { compileFixedTruth } from "./fixed.ts";
import { compileEach } from "./loops.ts";
import { compileComparison, compileMembership } from "./relations.ts";
import type { Frame, Runtime } from "./runtime.ts";
import { withSense } from "./sense.ts";

/** See `Context` for what the result means at root. */
export type Decide = (frame: Frame, context: Context) => Ref;

export function compileTruth(runtime: Runtime, core: Core): Decide {
  if (!core.type.isVar) {
    const test = core.type.kind === "bool" ? compileFixedTruth(runtime, core) : compile(runtime, core);
    return (frame) => test(frame) ? TRUE : FALSE;
  }
  switch (core.kind) {
    case "not": {
      const operand = compileTruth(runtime, core.operand);
      return (frame, context) => not(operand(frame, flip(context)));
    }
    case "junction":
      return compileJunction(runtime, core);
    case "aggregate":
      return compileAggregate(runtime, core);
    case "compare":
      return compileComparison(runtime, core);
    case "member":
      return compileMembership(runtime, core);
    case "if":
      return compileConditional(runtime, core);
    case "call":
      return compilePredicateCall(runtime, core);
    case "annotated":
      return compileAnnotatedTruth(runtime, core);
    case "let":
    case "assert":
    case "trace": {
      const { prepare, result } = compilePrelude(runtime, core), decide = compileTruth(runtime, result);
      return atom(runtime, core.span, (frame) => (prepare(frame), decide(frame, runtime.context)));
    }
    default: {
      const evaluate = withSense(runtime, core, () => compileUnguarded(runtime, core));
      const literal = (frame: Frame): Ref => runtime.boolRef(evaluate(frame, runtime.context));
      return isLeaf(core) ? literal : atom(runtime, core.span, literal);
    }
  }
}

/**
 * Makes a Boolean expression the nearest context of the partial expressions inside it. `relation` evaluates those first,
 * and only then reads `runtime.context`, which a guard may have weakened.
 */
export function atom(runtime: Runtime, span: Span, relation: (frame: Frame) => Ref): Decide {
  const { builder, guards } = runtime, { terms, literals } = builder;
  const ownSpan = span.source.inLibrary ? -1 : builder.registerSpan(span);
  return (frame, context) => {
    const outerContext = runtime.context, outerSpan = builder.span;
    const guardCount = guards.length, termCount = terms.length, literalCount = literals.length;
    let literal: Ref;
    runtime.context = context;
    if (ownSpan >= 0) builder.span = ownSpan;
    try {
      literal = relation(frame);
      if (guards.length > guardCount) literal = runtime.conjoinGuards(guardCount, literal, context);
    } catch (error) {
      runtime.absorb(error, span);
      guards.length = guardCount, terms.length = termCount, literals.length = literalCount;
      literal = FALSE;
    }
    runtime.context = outerContext;
    builder.span = outerSpan;
    return literal;
  };
}

/** The operands of a junction, through negations and nested junctions of the same kind, fixed ones first. */
function operandsOf(core: Core, isAnd: boolean): Core[] {
  const operands: Core[] = [];
  const gather = (part: Core, isNegated: boolean): void => {
    if (part.kind === "not") gather(part.operand, !isNegated);
    else if (part.kind === "junction" && part.type.isVar && (part.isAnd === isAnd) !== isNegated) {
      for (const operand of part.operands) gather(operand, isNegated);
    } else operands.push(isNegated ? { kind: "not", operand: part, type: part.type, span: part.span } : part);
  };
  gather(core, false);
  return operands.sort((a, b) => Number(a.type.isVar) - Number(b.type.isVar));
}

// A conjunction is the negated disjunction of its negated operands, so `sign` is all that tells the two apart.

function compileJunction(runtime: Runtime, core: CoreOf<"junction">): Decide {
  const { builder } = runtime,
    { literals } = builder,
    sign = core.isAnd ? 1 : 0,
    allRequired = core.isAnd ? ROOT : REFUTED;
  const operands = operandsOf(core, core.isAnd).map((operand) => compileTruth(runtime, operand)),
    last = operands.length - 1;
  return (frame, context) => {
    if (context === allRequired) {
      for (let i = 0; i <= last; i++) builder.enforce(operands[i](frame, context) ^ sign ^ 1);
      return FALSE ^ sign;
    }
    const from = literals.length, partial = weaken(context);
    for (let i = 0; i <= last; i++) {
      // When all the others have dropped out, the last operand is the whole expression.
      if (i === last && literals.length === from) return operands[i](frame, context);
      const literal = operands[i](frame, partial) ^ sign;
      if (literal === TRUE) return literals.length = from, TRUE ^ sign;
      if (literal !== FALSE) literals.push(literal);
    }
    return disjunction(builder, from, sign ? flip(context) : context) ^ sign;
  };
}

function compileAggregate(runtime: Runtime, core: CoreOf<"aggregate">): Decide {
  const { builder } = runtime, { literals } = builder, isAnd = core.operator === "forall", sign = isAnd ? 1 : 0;
  const each = compileEach<Context>(runtime, core.array, (element) => {
    const operands = operandsOf(element, isAnd).map((operand) => compileTruth(runtime, operand));
    return (frame, context) => {
      for (let i = 0; i < operands.length; i++) {
        const literal = operands[i](frame, context) ^ sign;
        if (literal === FALSE) continue;
        if (context === ROOT) builder.enforce(not(literal));
        else if (literal === TRUE) return true;
        else literals.push(literal);
      }
      return false;
    };
  }, weaken);
  return atom(runtime, core.span, (frame) => {
    // A refuted `exists` is not enforced element by element, since a later generator may yet prove undefined.
    const from = literals.length, { context } = runtime;
    if (each(frame, isAnd && context === ROOT ? ROOT : weaken(context))) return literals.length = from, TRUE ^ sign;
    return disjunction(builder, from, isAnd ? flip(runtime.context) : runtime.context) ^ sign;
  });
}

function compileConditional(runtime: Runtime, core: CoreOf<"if">): Decide {
  const { builder } = runtime, { literals } = builder;
  const conditions = core.conditions.map((condition) => compileTruth(runtime, condition));
  const branches = [...core.branches, core.otherwise].map((branch) => lazyTruth(runtime, branch));
  return (frame, context) => {
    // Refuting an `if` is refuting the branch that is taken.
    const sign = context === REFUTED ? 1 : 0, required = context <= REFUTED ? ROOT : context, from = literals.length;
    let earlier = FALSE;
    for (let i = 0, condition = FALSE; condition !== TRUE; i++) {
      condition = i < conditions.length ? conditions[i](frame, MIXED) : TRUE;
      if (condition === FALSE) continue;
      if (condition === TRUE && earlier === FALSE) return branches[i](frame, context);
      const literal = branches[i](frame, weaken(context)) ^ sign;
      literals.push(not(holdsIfChosen(runtime, earlier, condition, literal, required)));
      if (condition !== TRUE) earlier = or(builder, earlier, condition, MIXED);
    }
    return not(disjunction(builder, from, flip(required))) ^ sign;
  };
}

/** The library's predicates branch on many special cases, of which a model meets few. */
function lazyTruth(runtime: Runtime, core: Core): Decide {
  if (!core.span.source.inLibrary) return compileTruth(runtime, core);
  let decide: Decide | undefined;
  return (frame, context) => (decide ??= compileTruth(runtime, core))(frame, context);
}
