// Writes formulas as DIMACS CNF or as WCNF in the 2022 format, their solutions as `v` lines, and proofs as DRAT.

import { type ClauseList, END, type Formula, toDimacs } from "../encode/formula.ts";

type Write = (text: string) => void;

const CHUNK_LENGTH = 1 << 16;
const VALUES_PER_LINE = 10;

/** Leaves out the soft clauses. */
export function writeCnf({ variableCount, hard }: Formula, comments: readonly string[], write: Write): void {
  write(`${commentLines(comments)}p cnf ${variableCount} ${hard.count}\n`);
  writeClauses(hard, () => "", write);
}

export function writeWcnf({ hard, soft, weights }: Formula, comments: readonly string[], write: Write): void {
  write(commentLines(comments));
  writeClauses(hard, () => "h ", write);
  writeClauses(soft, (index) => `${weights[index]} `, write);
}

/** Each variable's true literal, as the SAT Competition prints them. `values` is by literal. */
export function literalLines(values: Int8Array): string {
  let text = "v";
  for (let variable = 1; 2 * variable < values.length; variable++) {
    text += ` ${values[2 * variable] * variable}${variable % VALUES_PER_LINE === 0 ? "\nv" : ""}`;
  }
  return `${text} 0\n`;
}

/** A digit for each variable, as the MaxSAT Evaluation prints them. */
export function bitLine(values: Int8Array): string {
  let text = "v ";
  for (let literal = 2; literal < values.length; literal += 2) text += values[literal] > 0 ? "1" : "0";
  return `${text}\n`;
}

/** `deletion` is the word that comes before a deleted clause. */
export function dratLines(words: Int32Array, deletion: number): string {
  let text = "";
  for (const word of words) text += word === END ? "0\n" : word === deletion ? "d " : `${toDimacs(word)} `;
  return text;
}

function commentLines(comments: readonly string[]): string {
  return comments.map((comment) => `c ${comment}\n`).join("");
}

function writeClauses(clauses: ClauseList, prefixOf: (index: number) => string, write: Write): void {
  let text = "", index = 0;
  for (const clause of clauses) {
    text += prefixOf(index++);
    for (const literal of clause) text += `${toDimacs(literal)} `;
    text += "0\n";
    if (text.length < CHUNK_LENGTH) continue;
    write(text);
    text = "";
  }
  write(text);
}
