// Reasons. A propagator either states its premises at once (`because…`, then `premised()`), or leaves a note
// (`lazily`) and states them only if analysis asks.

import { Arena } from "../base/arena";
import { staticVector } from "../base/vector";
import { Clause, TEMPORARY } from "../sat/clause";
import { Literal, not, TRUE, variableOf } from "../sat/literal";
import { binaryReason, clauseReason, Reason, reasonClause, theoryReason } from "../sat/reason";
import { isFalse, originOf, trail } from "../sat/trail";
import { denseBound, denseValue } from "./dense";
import { Side } from "./integer";
import { Propagator } from "./propagator";
import { sparsePremise } from "./sparse";
import { levelArena } from "./undo";
import { View } from "./view";
import { checkLateExplanation } from "./witness";

@unmanaged class Note {
  value: i64;
  propagator: Propagator;
  detail: i32;
  position: i32;
  /** Good while `epoch` is the current one. */
  explanation: Clause;
  epoch: i32;
}

/** The negations of the premises stated so far. */
const premises = staticVector<Literal>();
const explanations = new Arena();
let epoch = 1;

/** The weakest true literal that implies `side ≥ value`. */
@inline export function sidePremise(side: Side, value: i64): Literal {
  if (!ASC_NO_ASSERT) assert(value <= side.lower, "a premise that does not hold");
  return value <= side.rootLower ? TRUE : side.isDense ? denseBound(side, value) : sparsePremise(side, value);
}

/** The weakest true literal that implies `x ≥ value`. */
export function atLeast(x: View, value: i64): Literal {
  return sidePremise(x.side, x.toSide(value));
}

/** The weakest true literal that implies `x ≤ value`. */
@inline export function atMost(x: View, value: i64): Literal {
  return atLeast(x.negated, -value);
}

/** Whether the literal was false before trail position `position` was filled. */
@inline export function wasFalse(literal: Literal, position: i32): bool {
  return isFalse(literal) && originOf(variableOf(literal)).position < position;
}

@inline export function because(literal: Literal): void {
  if (literal != TRUE) premises.push(not(literal));
}

export function becauseBounds(x: View): void {
  because(x.lowerLiteral);
  because(x.upperLiteral);
}

export function becauseFixed(x: View): void {
  if (x.side.hasValueLiterals) because(denseValue(x.side, x.side.lower));
  else becauseBounds(x);
}

/** States the premises of another reason. */
export function becauseOf(reason: Reason): void {
  const count = premises.length, clause = reasonClause(reason, 0);
  if (!ASC_NO_ASSERT) assert(count == 0, "a lazy reason would swallow the premises so far");
  for (let i = 0; i < clause.size; i++) because(not(clause[i]));
}

/** The premises stated since the last reason, as a reason for any number of inferences. */
export function premised(): Reason {
  if (premises.length > 1) return clauseReason(takePremises(levelArena));
  return binaryReason(premises.length == 0 ? not(TRUE) : premises.pop());
}

/** `premised`, with up to four more premises. */
export function given(a: Literal, b: Literal = TRUE, c: Literal = TRUE, d: Literal = TRUE): Reason {
  because(a);
  because(b);
  because(c);
  because(d);
  return premised();
}

/** A reason that `propagator.explain(detail, value, …)` will state if it is needed. */
@inline export function lazily(propagator: Propagator, detail: i32, value: i64): Reason {
  const note = changetype<Note>(levelArena.take(offsetof<Note>()));
  note.value = value;
  note.propagator = propagator;
  note.detail = detail;
  note.position = trail.length;
  note.epoch = 0;
  return theoryReason(changetype<usize>(note));
}

export function explainNote(word: usize, variable: i32): Clause {
  const note = changetype<Note>(word);
  if (note.epoch != epoch) {
    note.propagator.explain(note.detail, note.value, note.position);
    note.explanation = takePremises(explanations);
    // The debug build explains each note when it is made, and must do so again when analysis asks.
    if (ASC_NO_ASSERT) note.epoch = epoch;
    else if (variable != 0) checkLateExplanation(note.explanation, variable);
  }
  return note.explanation;
}

export function forgetExplanations(): void {
  epoch++;
  explanations.rewind(0);
}

/** The premises stated since the last reason, as a clause that is false. */
export function takePremises(arena: Arena): Clause {
  const clause = Clause.create(arena, premises.length, TEMPORARY);
  for (let i = 0; i < premises.length; i++) clause[i] = premises[i];
  premises.clear();
  return clause;
}
