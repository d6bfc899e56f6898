// The stored clauses, and adding to them at any point of the search.

import { Arena } from "../base/arena";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { backtrack } from "./backtrack";
import { Clause, GARBAGE, LEARNT } from "./clause";
import { setGlue } from "./glue";
import { FALSE, Literal, not, variableOf } from "./literal";
import { prove, proveEmpty } from "./proof";
import { binaryReason, clauseReason, NO_REASON, Reason } from "./reason";
import { assign, isFact, isFalse, isTrue, levelOf, originOf, values } from "./trail";
import { blockerOf, clauseOf, isBinary, isLearntBinary, watchBinary, watchClause, watchesOf } from "./watches";

/** Holds the clauses of three or more literals. */
export let arena = new Arena();
export const learnts = new Vector<Clause>();
/** Whether the clauses are known to have no solution. */
export let isRefuted = false;

const shortClause = new Vector<Literal>();

export function refute(): void {
  if (!isRefuted) proveEmpty();
  isRefuted = true;
}

/** Makes `replacement` the arena, and returns the one that it replaces. */
export function swapArena(replacement: Arena): Arena {
  const replaced = arena;
  arena = replacement;
  return replaced;
}

/**
 * Adds a clause for good, changing `literals`. If it would have propagated at an earlier level, this backtracks to that
 * level and assigns the literal; if it is false and would not have, to the last level at which it is not false.
 */
export function addClause(literals: Vector<Literal>): void {
  const given = literals.length;
  if (!simplify(literals)) return;
  if (literals.length < given && literals.length > 0) prove(literals);
  if (literals.length == 0) return refute();
  if (literals.length == 1) {
    backtrack(0);
    return assign(literals[0], NO_REASON);
  }
  moveBestWatch(literals, 0);
  moveBestWatch(literals, 1);
  const first = literals[0], second = literals[1], reason = storeClause(literals, 0);
  if (!isFalse(second)) return;
  const level = levelOf(second);
  if (isFalse(first) && levelOf(first) == level) return backtrack(level - 1);
  if (isTrue(first) && levelOf(first) <= level) return;
  backtrack(level);
  assign(first, reason);
}

/** `addClause` for up to three literals. */
export function addShortClause(first: Literal, second: Literal = FALSE, third: Literal = FALSE): void {
  shortClause.clear();
  shortClause.push(first);
  shortClause.push(second);
  shortClause.push(third);
  addClause(shortClause);
}

/** At level 0: adds a clause that follows from the others, and whose literals have no values. */
export function addDerived(literals: Vector<Literal>, flags: u8, glue: u16): void {
  if (literals.length == 0) return refute();
  prove(literals);
  if (literals.length == 1) return assign(literals[0], NO_REASON);
  storeClause(literals, flags);
  if (literals.length > 2 && (flags & LEARNT) != 0) setGlue(learnts.last, min(glue, <u16>(literals.length - 1)));
}

/** Stores and watches two or more literals as they stand. Returns the reason with which they imply the first. */
export function storeClause(literals: Vector<Literal>, flags: u8): Reason {
  if (literals.length == 2) {
    watchBinary(literals[0], literals[1], flags);
    return binaryReason(literals[1]);
  }
  const clause = Clause.of(arena, literals, flags);
  watchClause(clause);
  if (flags & LEARNT) learnts.push(clause);
  return clauseReason(clause);
}

/** Lists the clauses that are not learnt. The binary ones are made in `space`. */
export function listIrredundant(clauses: Vector<Clause>, space: Arena): void {
  clauses.clear();
  for (let literal = 0; literal < values.length; literal++) {
    const watches = watchesOf(literal);
    spend(1 + watches.length);
    for (let i = 0; i < watches.length; i++) {
      const watch = watches[i], clause = clauseOf(watch);
      if (!isBinary(watch)) {
        if (clause[0] == literal && !clause.is(LEARNT | GARBAGE)) clauses.push(clause);
      } else if (literal < blockerOf(watch) && !isLearntBinary(watch)) {
        clauses.push(Clause.pair(space, literal, blockerOf(watch), 0));
      }
    }
  }
}

/** Drops repeats and literals that are false for good. Returns false if the clause always holds. */
export function simplify(literals: Vector<Literal>): bool {
  let kept = 0, isNeeded = true;
  for (let i = 0; i < literals.length && isNeeded; i++) {
    const literal = literals[i], origin = originOf(variableOf(literal)), sign = 1 + (literal & 1);
    if (isFact(not(literal)) || origin.mark == sign) continue;
    isNeeded = origin.mark == 0 && !isFact(literal);
    origin.mark = sign;
    literals[kept++] = literal;
  }
  literals.length = kept;
  for (let i = 0; i < kept; i++) originOf(variableOf(literals[i])).mark = 0;
  return isNeeded;
}

/** Swaps into `place` a later literal that is not false, or else the one that became false last. */
function moveBestWatch(literals: Vector<Literal>, place: i32): void {
  let best = place;
  for (let i = place + 1; i < literals.length && isFalse(literals[best]); i++) {
    if (!isFalse(literals[i]) || levelOf(literals[i]) > levelOf(literals[best])) best = i;
  }
  const literal = literals[best];
  literals[best] = literals[place];
  literals[place] = literal;
}
