// The debug build's check of each explanation. Its premises must hold, and hold earlier than its conclusion; and each
// witness, a solution that the host vouches for, must meet the conclusion if it meets the premises. Given all the
// solutions of a constraint, that proves the implication.

import { Vector } from "../base/vector";
import { Clause } from "../sat/clause";
import { Literal, not, positive, variableOf } from "../sat/literal";
import { Reason, reasonClause } from "../sat/reason";
import { isFact, isFalse, isTrue, originOf, trail } from "../sat/trail";
import { atomOf, Claim } from "./atom";
import { Side } from "./integer";
import { flatLiterals, flatViews } from "./reader";

/** Each holds a value for each variable of the flat model. */
const witnesses = new Vector<usize>();

/** `values` must last as long as the search. */
export function addWitness(values: usize): void {
  witnesses.push(values);
}

export function checkInference(reason: Reason, conclusion: Literal): void {
  const clause = checkedPremises(reasonClause(reason, 0), trail.length);
  for (let i = 0; i < witnesses.length; i++) if (meets(witnesses[i], not(conclusion))) checkExcludes(clause, i);
}

export function checkBound(reason: Reason, side: Side, value: i64): void {
  const clause = checkedPremises(reasonClause(reason, 0), trail.length);
  for (let i = 0; i < witnesses.length; i++) if (valueOf(witnesses[i], side) < <f64>value) checkExcludes(clause, i);
}

/** For a reason that is explained long after its inference. */
export function checkLateExplanation(clause: Clause, variable: i32): void {
  const conclusion = isTrue(positive(variable)) ? positive(variable) : not(positive(variable));
  checkedPremises(clause, originOf(variable).position);
  for (let i = 0; i < witnesses.length; i++) if (meets(witnesses[i], not(conclusion))) checkExcludes(clause, i);
}

function checkedPremises(clause: Clause, position: i32): Clause {
  for (let i = 0; i < clause.size; i++) {
    assert(isFalse(clause[i]), "a premise that does not hold");
    assert(originOf(variableOf(clause[i])).position < position, "a premise that comes after its conclusion");
  }
  return clause;
}

function checkExcludes(clause: Clause, index: i32): void {
  const witness = witnesses[index];
  for (let i = 0; i < clause.size; i++) if (!meets(witness, not(clause[i]))) return;
  assert(isRuledOut(witness), "premises that do not imply their conclusion");
}

/** Reasons leave out what holds at level 0, which includes that a solution is new and better. */
function isRuledOut(witness: usize): bool {
  for (let i = 0; i < trail.length && isFact(trail[i]); i++) if (meets(witness, not(trail[i]))) return true;
  for (let variable = 0; variable < flatViews.length; variable++) {
    const view = flatViews[variable], value = load<f64>(witness + <usize>variable * sizeof<f64>());
    if (view && (value < <f64>view.rootLower || -value < <f64>view.negated.rootLower)) return true;
  }
  return false;
}

/** False also where the flat model does not decide the literal. */
function meets(witness: usize, literal: Literal): bool {
  if (variableOf(literal) == 0) return isTrue(literal);
  const isNegatedTransient = atomOf(not(literal)).claim == Claim.Transient;
  const atom = atomOf(isNegatedTransient ? not(literal) : literal);
  if (atom.claim != Claim.Nothing) {
    const difference = valueOf(witness, atom.side) - <f64>atom.value;
    if (isNegatedTransient) return difference < 0;
    if (atom.claim == Claim.Equal) return difference == 0;
    return atom.claim == Claim.NotEqual ? abs(difference) > 0 : difference >= 0;
  }
  for (let variable = 0; variable < flatLiterals.length; variable++) {
    if (variableOf(flatLiterals[variable]) != variableOf(literal)) continue;
    return (load<f64>(witness + <usize>variable * sizeof<f64>()) != 0) == (flatLiterals[variable] == literal);
  }
  return false;
}

/** NaN where the flat model does not decide the side. */
function valueOf(witness: usize, side: Side): f64 {
  for (let variable = 0; variable < flatViews.length; variable++) {
    const view = flatViews[variable];
    if (!view || view.side.integer != side.integer) continue;
    const value = (load<f64>(witness + <usize>variable * sizeof<f64>()) - <f64>view.offset) / <f64>view.scale;
    return view.side == side ? value : -value;
  }
  return NaN;
}
