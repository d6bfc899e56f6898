// `regular` as clauses that keep domain consistency. The automaton is unrolled to the states that lie on an accepting
// path; each such state has a literal at each step, and so has each pair of them that some symbols join.

import { sortByKeys } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { addShortClause } from "../../sat/database";
import { FALSE, Literal, not, TRUE } from "../../sat/literal";
import { newBoolean } from "../atom";
import { contains } from "../domain";
import { equalLiteral } from "../literals";
import { View } from "../view";
import { postRange, postSome } from "./clauses";
import { filled } from "./ordering";

/** Lists of literals, one of which each of some others needs. */
@unmanaged class Supports {
  private owners: Vector<i64> = new Vector<i64>();
  private literals: Vector<Literal> = new Vector<Literal>();
  private clause: Vector<Literal> = new Vector<Literal>();

  add(owner: Literal, support: Literal): void {
    this.owners.push(owner);
    this.literals.push(support);
  }

  /** Posts a clause for each owner, and forgets them. */
  post(): void {
    const owners = this.owners;
    sortByKeys<Literal>(this.literals, owners);
    for (let i = 0; i < owners.length; i++) {
      this.clause.push(this.literals[i]);
      if (i + 1 < owners.length && owners[i + 1] == owners[i]) continue;
      postSome(<Literal>owners[i], this.clause);
      this.clause.clear();
    }
    owners.length = this.literals.length = 0;
  }
}

const leaving = new Supports();
const entering = new Supports();
const reading = new Supports();
/** The symbols that can be read at the step at hand, and of the state at hand, those with where they lead. */
const readable = new Vector<i32>();
const symbols = new Vector<i32>();
const targets = new Vector<i64>();
const labels = new Vector<Literal>();

@unmanaged class Unrolling {
  private width: i32;
  /** By step and then state, counted from 1; `FALSE` for a state that is on no path. State 0 rejects. */
  private nodes: Vector<Literal>;

  constructor(
    private xs: Vector<View>,
    private states: i32,
    private firstSymbol: i64,
    private transitions: Vector<i64>,
  ) {
    this.width = transitions.length / states;
    this.nodes = filled<Literal>((xs.length + 1) * (states + 1), FALSE);
  }

  post(start: i32, accepting: Vector<i64>): void {
    const steps = this.xs.length, nodes = this.nodes;
    nodes[start] = TRUE;
    for (let step = 0; step < steps; step++) this.reachFrom(step);
    for (let state = 1, range = 0; state <= this.states; state++) {
      while (range < accepting.length && accepting[range + 1] < state) range += 2;
      const place = this.place(steps, state);
      if (range == accepting.length || accepting[range] > state) nodes[place] = FALSE;
      else if (nodes[place] == TRUE && steps > 0) nodes[place] = newBoolean();
    }
    for (let step = steps - 1; step >= 0; step--) this.postStep(step);
    addShortClause(nodes[start]);
    nodes.free();
  }

  @inline private place(step: i32, state: i32): i32 {
    return step * (this.states + 1) + state;
  }

  @inline private target(state: i32, symbol: i32): i32 {
    return <i32>this.transitions[(state - 1) * this.width + symbol];
  }

  private findReadable(step: i32): void {
    readable.clear();
    for (let symbol = 0; symbol < this.width; symbol++) {
      if (contains(this.xs[step], this.firstSymbol + symbol)) readable.push(symbol);
    }
    spend(this.states * readable.length);
  }

  private reachFrom(step: i32): void {
    this.findReadable(step);
    for (let state = 1; state <= this.states; state++) {
      if (this.nodes[this.place(step, state)] == FALSE) continue;
      for (let i = 0; i < readable.length; i++) {
        this.nodes[this.place(step + 1, this.target(state, readable[i]))] = TRUE;
      }
    }
    this.nodes[this.place(step + 1, 0)] = FALSE;
  }

  /** The next step's states have their literals. */
  private postStep(step: i32): void {
    const x = this.xs[step];
    this.findReadable(step);
    postRange(x, this.firstSymbol, this.firstSymbol + this.width - 1);
    for (let i = 0; i < readable.length; i++) reading.add(equalLiteral(x, this.firstSymbol + readable[i]), FALSE);
    for (let state = 1; state <= this.states; state++) {
      const place = this.place(step, state);
      if (this.nodes[place] != FALSE) this.nodes[place] = this.postEdges(step, state);
    }
    leaving.post();
    entering.post();
    reading.post();
  }

  /** Returns the state's literal. */
  private postEdges(step: i32, state: i32): Literal {
    symbols.length = targets.length = 0;
    for (let i = 0; i < readable.length; i++) {
      const target = this.nodes[this.place(step + 1, this.target(state, readable[i]))];
      if (target == FALSE) continue;
      symbols.push(readable[i]);
      targets.push(target);
    }
    if (symbols.length == 0) return FALSE;
    sortByKeys<i32>(symbols, targets);
    const node = newBoolean(), hasOneEdge = targets[0] == targets.last;
    for (let i = 0; i < targets.length;) {
      const target = <Literal>targets[i], edge = hasOneEdge ? node : newBoolean();
      for (labels.clear(); i < targets.length && targets[i] == target; i++) {
        labels.push(equalLiteral(this.xs[step], this.firstSymbol + symbols[i]));
        reading.add(labels.last, edge);
      }
      postSome(edge, labels);
      addShortClause(not(edge), node);
      addShortClause(not(edge), target);
      leaving.add(node, edge);
      entering.add(target, edge);
    }
    return node;
  }
}

/** `transitions` has a row for each state and a column for each symbol; `accepting` holds range ends. */
export function postRegular(
  xs: Vector<View>,
  states: i32,
  firstSymbol: i64,
  transitions: Vector<i64>,
  start: i32,
  accepting: Vector<i64>,
): void {
  new Unrolling(xs, states, firstSymbol, transitions).post(start, accepting);
}
