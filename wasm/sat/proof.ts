// The DRAT proof, as a stream of words that the host drains. Each added clause follows from those before it by unit
// propagation alone.

import { ProofWord } from "../../src/solve/sat/codes";
import { Vector } from "../base/vector";
import { Clause } from "./clause";
import { Literal } from "./literal";
import { factCount, trail } from "./trail";

export const proof = new Vector<i32>();
let isProving = false;
/** The trail's first literal is the constant true, which the proof does not know. */
let provedFacts = 1;

export function startProof(): void {
  isProving = true;
}

@inline export function prove(literals: Vector<Literal>): void {
  if (isProving) write(literals, literals.length);
}

export function proveUnit(literal: Literal): void {
  if (!isProving) return;
  proof.push(literal);
  proof.push(ProofWord.End);
}

export function proveEmpty(): void {
  if (isProving) proof.push(ProofWord.End);
}

export function proveDeletion(clause: Clause): void {
  if (!isProving) return;
  // The clause may be the reason for a fact.
  while (provedFacts < factCount()) proveUnit(trail[provedFacts++]);
  proof.push(ProofWord.Delete);
  write(clause, clause.size);
}

function write<Literals>(literals: Literals, size: i32): void {
  for (let i = 0; i < size; i++) proof.push(literals[i]);
  proof.push(ProofWord.End);
}
