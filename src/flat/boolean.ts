// Clauses and parity constraints. A conjunction is a negated clause, so the two share.

import { controlIn, type FlatBuilder, truth } from "./builder.ts";
import { OR, XOR } from "./operators.ts";
import { type Context, FALSE, flip, not, type Ref, TRUE } from "./ref.ts";
import { sortRefs } from "./stacks.ts";

/** At least one of `builder.literals` above `from` is true. Pops them. */
export function disjunction(builder: FlatBuilder, from: number, context: Context): Ref {
  return postClause(builder, from, controlIn(context));
}

export function or(builder: FlatBuilder, a: Ref, b: Ref, context: Context): Ref {
  const { literals } = builder, from = literals.length;
  literals.push(a);
  literals.push(b);
  return disjunction(builder, from, context);
}

export function and(builder: FlatBuilder, a: Ref, b: Ref, context: Context): Ref {
  return not(or(builder, not(a), not(b), flip(context)));
}

export function equivalent(builder: FlatBuilder, a: Ref, b: Ref, context: Context): Ref {
  return postEquivalence(builder, a, b, controlIn(context));
}

/** An odd number of the literals is true. */
export function parity(builder: FlatBuilder, literals: readonly Ref[], context: Context): Ref {
  const from = builder.literals.length;
  for (const literal of literals) builder.literals.push(literal);
  return postParity(builder, from, controlIn(context));
}

export function postClause(builder: FlatBuilder, from: number, control: Ref): Ref {
  const { literals, variables } = builder, { refs, length } = literals;
  literals.length = from;
  for (let i = from; i < length; i++) refs[i] = variables.resolve(refs[i]);
  sortRefs(refs, from, length);
  // Sorting brings each literal next to its copies and its negation. To start from `FALSE` deals with the constants.
  let end = from;
  for (let i = from, previous = FALSE; i < length; i++) {
    if (refs[i] === not(previous)) return TRUE;
    if (refs[i] !== previous) refs[end++] = previous = refs[i];
  }
  if (end - from <= 1) return end === from ? FALSE : refs[from];
  if (control === FALSE) {
    for (let i = from; i < end; i++) builder.enforce(not(refs[i]));
    return FALSE;
  }
  builder.constraints.stageList(refs, from, end);
  return builder.relate(OR, control);
}

export function postEquivalence(builder: FlatBuilder, a: Ref, b: Ref, control: Ref): Ref {
  const { literals } = builder, from = literals.length;
  literals.push(a);
  literals.push(not(b));
  return postParity(builder, from, control);
}

export function postParity(builder: FlatBuilder, from: number, control: Ref): Ref {
  const { literals, variables } = builder, { refs, length } = literals;
  literals.length = from;
  // Negations and true literals move into `sign`, and equal variables cancel in pairs.
  let sign = 0, end = from;
  for (let i = from; i < length; i++) {
    const literal = variables.resolve(refs[i]);
    sign ^= literal & 1;
    refs[i] = literal & ~1;
  }
  sortRefs(refs, from, length);
  for (let i = from; i < length; i++) {
    if (refs[i] === TRUE) sign ^= 1;
    else if (end > from && refs[end - 1] === refs[i]) end--;
    else refs[end++] = refs[i];
  }
  if (end - from <= 1) return end === from ? truth(sign === 1) : refs[from] ^ sign;
  if (end - from === 2 && (control === TRUE || control === FALSE)) {
    variables.unify(refs[from], (control ^ sign) === TRUE ? not(refs[from + 1]) : refs[from + 1]);
    return control;
  }
  builder.constraints.stageList(refs, from, end);
  return builder.relate(XOR, control ^ sign) ^ sign;
}
