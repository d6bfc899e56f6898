// Constraints on set variables, simplified by the members that each must have and may have.

import { IntSet } from "../values/int_set.ts";
import { controlIn, type FlatBuilder, FRESH, truth } from "./builder.ts";
import { INT_VARIABLE, SET_VARIABLE } from "./model.ts";
import * as op from "./operators.ts";
import { type Context, FALSE, type Ref, TRUE } from "./ref.ts";
import { postMember } from "./unary.ts";
import type { Variables } from "./variables.ts";

export function setMember(builder: FlatBuilder, x: Ref, set: Ref, context: Context): Ref {
  return postSetMember(builder, x, set, controlIn(context));
}

export function subset(builder: FlatBuilder, a: Ref, b: Ref, context: Context): Ref {
  return postSubset(builder, a, b, controlIn(context));
}

export function setsEqual(builder: FlatBuilder, a: Ref, b: Ref, context: Context): Ref {
  return postSetsEqual(builder, a, b, controlIn(context));
}

export function setLessOrEqual(builder: FlatBuilder, a: Ref, b: Ref, context: Context): Ref {
  return postSetOrder(builder, a, b, controlIn(context));
}

export function postSetMember(builder: FlatBuilder, x: Ref, set: Ref, control: Ref): Ref {
  const { variables } = builder, possible = variables.domainOf(set);
  if (control === TRUE) variables.restrict(x, possible);
  const values = variables.domainOf(x), required = variables.requiredOf(set);
  if (values.intersect(possible).isSubsetOf(required)) return postMember(builder, x, required, control);
  if (!variables.isFixed(x) || (control !== TRUE && control !== FALSE)) {
    return relatePair(builder, op.SET_MEMBER, x, set, control);
  }
  if (control === TRUE) variables.require(set, values);
  else variables.restrict(set, values.complement());
  return control;
}

export function postSubset(builder: FlatBuilder, a: Ref, b: Ref, control: Ref): Ref {
  const { variables } = builder;
  if (!mayBeSubset(variables, a, b)) return FALSE;
  if (control === TRUE) {
    variables.restrict(a, variables.domainOf(b));
    variables.require(b, variables.requiredOf(a));
  }
  if (isSame(variables, a, b) || variables.domainOf(a).isSubsetOf(variables.requiredOf(b))) return TRUE;
  return relatePair(builder, op.SET_SUBSET, a, b, control);
}

export function postSetsEqual(builder: FlatBuilder, a: Ref, b: Ref, control: Ref): Ref {
  const { variables } = builder;
  if (!mayBeSubset(variables, a, b) || !mayBeSubset(variables, b, a)) return FALSE;
  if (control === TRUE) variables.unify(a, b);
  a = variables.resolve(a);
  b = variables.resolve(b);
  return a === b ? TRUE : relatePair(builder, op.SET_EQ, Math.min(a, b), Math.max(a, b), control);
}

export function postSetOrder(builder: FlatBuilder, a: Ref, b: Ref, control: Ref): Ref {
  const { variables } = builder;
  if (isSame(variables, a, b) || variables.domainOf(a).isEmpty) return TRUE;
  if (!variables.isFixed(a) || !variables.isFixed(b)) return relatePair(builder, op.SET_LE, a, b, control);
  return truth(variables.domainOf(a).compare(variables.domainOf(b)) <= 0);
}

export function cardinality(builder: FlatBuilder, set: Ref, result: Ref = FRESH): Ref {
  const { variables } = builder;
  if (result >= 0) {
    const possible = variables.domainOf(set), required = variables.requiredOf(set);
    if (variables.lowerOf(result) >= possible.size) variables.require(set, possible);
    else if (variables.upperOf(result) <= required.size) variables.restrict(set, required);
  }
  const lower = variables.requiredOf(set).size, upper = variables.domainOf(set).size;
  if (lower === upper) return variables.intConstant(lower);
  builder.constraints.stage(variables.resolve(set));
  return builder.define(op.SET_CARD, result, INT_VARIABLE, lower, upper);
}

/** `operator` is `SET_UNION`, `SET_INTERSECT`, `SET_DIFF` or `SET_SYMDIFF`. */
export function setOperation(builder: FlatBuilder, operator: number, a: Ref, b: Ref, result: Ref = FRESH): Ref {
  const { variables, constraints } = builder;
  a = variables.resolve(a);
  b = variables.resolve(b);
  const operand = operandThatIsResult(variables, operator, a, b);
  if (operand !== undefined) return operand;
  const possible = possibleMembers(variables, operator, a, b);
  if (possible.isEmpty || (variables.isFixed(a) && variables.isFixed(b))) return variables.setConstant(possible);
  constraints.stage(operator === op.SET_DIFF ? a : Math.min(a, b));
  constraints.stage(operator === op.SET_DIFF ? b : Math.max(a, b));
  return builder.define(operator, result, SET_VARIABLE, 0, 0, possible);
}

function operandThatIsResult(variables: Variables, operator: number, a: Ref, b: Ref): Ref | undefined {
  const aPossible = variables.domainOf(a), bPossible = variables.domainOf(b);
  if (operator === op.SET_UNION || operator === op.SET_INTERSECT) {
    if (a === b || aPossible.isSubsetOf(variables.requiredOf(b))) return operator === op.SET_UNION ? b : a;
    if (bPossible.isSubsetOf(variables.requiredOf(a))) return operator === op.SET_UNION ? a : b;
  } else if (a === b) return variables.setConstant(IntSet.EMPTY);
  else if (operator === op.SET_DIFF) return aPossible.intersect(bPossible).isEmpty ? a : undefined;
  else if (aPossible.isEmpty || bPossible.isEmpty) return aPossible.isEmpty ? b : a;
  return undefined;
}

function possibleMembers(variables: Variables, operator: number, a: Ref, b: Ref): IntSet {
  const aPossible = variables.domainOf(a), bPossible = variables.domainOf(b);
  if (operator === op.SET_UNION) return aPossible.union(bPossible);
  if (operator === op.SET_INTERSECT) return aPossible.intersect(bPossible);
  const onlyInA = aPossible.difference(variables.requiredOf(b));
  return operator === op.SET_DIFF ? onlyInA : onlyInA.union(bPossible.difference(variables.requiredOf(a)));
}

const isSame = (variables: Variables, a: Ref, b: Ref): boolean => variables.resolve(a) === variables.resolve(b);

const mayBeSubset = (variables: Variables, a: Ref, b: Ref): boolean =>
  variables.requiredOf(a).isSubsetOf(variables.domainOf(b));

function relatePair(builder: FlatBuilder, operator: number, a: Ref, b: Ref, control: Ref): Ref {
  const { constraints, variables } = builder;
  constraints.stage(variables.resolve(a));
  constraints.stage(variables.resolve(b));
  return builder.relate(operator, control);
}
