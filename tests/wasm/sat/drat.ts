// A forward checker of DRAT proofs that shares nothing with the solver. It is stricter than the format: each lemma must
// follow by unit propagation, each deleted clause must exist, and deleting a fact's reason takes the fact away.

/** Throws unless the proof's text refutes the clauses. */
export function checkRefutation(clauses, proof) {
  const checker = new Checker();
  clauses.forEach((clause) => checker.add(clause));
  for (const line of proof.split("\n").filter(Boolean)) {
    const words = line.split(" "), isDeletion = words[0] === "d", clause = words.slice(+isDeletion).map(Number);
    if (clause.pop() !== 0) throw new Error(`no closing 0: ${line}`);
    if (isDeletion) checker.remove(clause);
    else if (!checker.implies(clause)) throw new Error(`does not follow: ${line}`);
    else if (clause.length === 0) return;
    else checker.add(clause);
  }
  throw new Error("the proof has no empty clause");
}

const indexOf = (literal) => literal > 0 ? 2 * literal : 1 - 2 * literal;
const keyOf = (clause) => [...new Set(clause)].sort().join();

class Checker {
  #byKey = new Map();
  /** Clauses of no or one literal. */
  #short = new Set();
  #watches = [];
  /** By literal, the check in which it was last true. */
  #stamps = [];
  #stamp = 0;

  add(given) {
    const key = keyOf(given), clause = { literals: [...new Set(given)].map(indexOf), isDeleted: false };
    this.#byKey.set(key, [...this.#byKey.get(key) ?? [], clause]);
    if (clause.literals.length < 2) this.#short.add(clause);
    else for (const literal of clause.literals.slice(0, 2)) (this.#watches[literal] ??= []).push(clause);
  }

  remove(given) {
    const clause = this.#byKey.get(keyOf(given))?.pop();
    if (!clause) throw new Error(`deletes what is not there: ${given.join(" ")}`);
    clause.isDeleted = true;
    this.#short.delete(clause);
  }

  implies(clause) {
    this.#stamp++;
    const queue = [],
      assign = (literal) => {
        if (literal === undefined || this.#isTrue(literal ^ 1)) return false;
        if (!this.#isTrue(literal)) queue.push(literal);
        this.#stamps[literal] = this.#stamp;
        return true;
      };
    const given = [
      ...clause.map((literal) => indexOf(-literal)),
      ...[...this.#short].map(({ literals }) => literals[0]),
    ];
    if (!given.every(assign)) return true;
    for (const literal of queue) if (!this.#visit(literal ^ 1, assign)) return true;
    return false;
  }

  #isTrue(literal) {
    return this.#stamps[literal] === this.#stamp;
  }

  /** Returns false at a conflict. */
  #visit(falsified, assign) {
    let isConsistent = true;
    this.#watches[falsified] = this.#watches[falsified]?.filter((clause) => {
      const { literals, isDeleted } = clause, other = literals[0] ^ literals[1] ^ falsified;
      if (isDeleted || !isConsistent || this.#isTrue(other)) return !isDeleted;
      const index = literals.findIndex((literal, i) => i > 1 && !this.#isTrue(literal ^ 1));
      if (index < 0) isConsistent = assign(other);
      else {
        [literals[0], literals[1], literals[index]] = [other, literals[index], falsified];
        (this.#watches[literals[1]] ??= []).push(clause);
      }
      return index < 0;
    });
    return isConsistent;
  }
}
