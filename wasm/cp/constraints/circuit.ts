// `circuit` and `subcircuit`, on top of `all_different`: a path of fixed arcs may not close early, and each node on the
// tour must reach the others and be reached by them (Francis and Stuckey, 2014). A node off the tour is its own
// successor, which a circuit does not allow.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { addShortClause } from "../../sat/database";
import { Literal, not } from "../../sat/literal";
import { isFalse, isTrue } from "../../sat/trail";
import { because, becauseFixed, given, premised } from "../explain";
import { equalLiteral } from "../literals";
import { Cost, Propagator } from "../propagator";
import { setTrue } from "../prune";
import { Redundant } from "../redundant";
import { View } from "../view";
import { postAllDifferent } from "./all_different";
import { postRange } from "./clauses";
import { filled } from "./ordering";

const NONE = -1;

@unmanaged class Graph {
  /** By node and then successor. */
  private arcs: Vector<Literal> = new Vector<Literal>();
  /** Scratch: the set of nodes that an inference is about. */
  isInside: Vector<bool>;

  /** The successors count from 0. */
  constructor(public successors: Vector<View>) {
    const size = successors.length;
    this.isInside = filled<bool>(size, false);
    for (let from = 0; from < size; from++) {
      postRange(successors[from], 0, size - 1);
      for (let to = 0; to < size; to++) this.arcs.push(equalLiteral(successors[from], to));
    }
  }

  @inline get size(): i32 {
    return this.successors.length;
  }

  @inline arc(from: i32, to: i32): Literal {
    return this.arcs[from * this.size + to];
  }

  clearInside(): void {
    memory.fill(this.isInside.data, 0, this.size);
  }

  /** A node that is not inside and must be on the tour, or `NONE`. */
  requiredOutside(): i32 {
    for (let node = 0; node < this.size; node++) if (!this.isInside[node] && isFalse(this.arc(node, node))) return node;
    return NONE;
  }

  /** The premises stated so far confine the tour to the nodes inside. */
  excludeOutside(): bool {
    const reason = premised(), required = this.requiredOutside();
    if (required != NONE) return setTrue(this.arc(required, required), reason);
    for (let node = 0; node < this.size; node++) {
      if (!this.isInside[node] && !setTrue(this.arc(node, node), reason)) return false;
    }
    return true;
  }
}

/** Follows each path of fixed arcs. It keeps no state, so one pass over the nodes serves for any number of changes. */
class Paths extends Propagator {
  private graph: Graph;
  private isEntered: Vector<bool>;
  private isVisited: Vector<bool>;

  constructor(graph: Graph) {
    super(Cost.Linear);
    this.graph = graph;
    this.isEntered = filled<bool>(graph.size, false);
    this.isVisited = filled<bool>(graph.size, false);
    for (let node = 0; node < graph.size; node++) {
      this.whenFixed(graph.successors[node]);
      this.whenTrue(not(graph.arc(node, node)));
    }
  }

  propagate(): bool {
    const successors = this.graph.successors, size = successors.length;
    memory.fill(this.isEntered.data, 0, size);
    memory.fill(this.isVisited.data, 0, size);
    spend(size);
    for (let node = 0; node < size; node++) {
      if (successors[node].isFixed) this.isEntered[<i32>successors[node].lower] = true;
    }
    // The nodes that no path from an unentered one visits lie on cycles.
    for (let node = 0; node < size; node++) if (!this.isEntered[node] && !this.follow(node)) return false;
    for (let node = 0; node < size; node++) if (!this.isVisited[node] && !this.follow(node)) return false;
    return true;
  }

  private follow(start: i32): bool {
    const graph = this.graph, successors = graph.successors;
    let end = start, length = 0;
    for (; !this.isVisited[end] && successors[end].isFixed; end = <i32>successors[end].lower, length++) {
      this.isVisited[end] = true;
    }
    const isCycle = end == start;
    if (length == 0 || (isCycle ? length == 1 : this.isVisited[end] || isFalse(graph.arc(end, start)))) return true;
    graph.clearInside();
    graph.isInside[end] = true;
    for (let node = start, i = 0; i < length; node = <i32>successors[node].lower, i++) graph.isInside[node] = true;
    const required = graph.requiredOutside();
    if (!isCycle && required == NONE) return true;
    for (let node = start, i = 0; i < length; node = <i32>successors[node].lower, i++) becauseFixed(successors[node]);
    if (isCycle) return graph.excludeOutside();
    return setTrue(not(graph.arc(end, start)), given(not(graph.arc(required, required))));
  }
}

class Reachability extends Redundant {
  private graph: Graph;
  /** The nodes reached, and then the others. */
  private nodes: Vector<i32> = new Vector<i32>();

  constructor(graph: Graph) {
    super(Cost.Quadratic);
    this.graph = graph;
    for (let node = 0; node < graph.size; node++) {
      this.nodes.push(node);
      this.whenDomainChanges(graph.successors[node]);
    }
  }

  strengthen(): bool {
    this.graph.clearInside();
    const root = this.graph.requiredOutside();
    return root == NONE || (this.spread(root, true) && this.spread(root, false));
  }

  @inline private link(inside: i32, outside: i32, isForward: bool): Literal {
    return isForward ? this.graph.arc(inside, outside) : this.graph.arc(outside, inside);
  }

  private spread(root: i32, isForward: bool): bool {
    const graph = this.graph, nodes = this.nodes, size = graph.size;
    for (let i = 0; i < size; i++) nodes[i] = i == 0 ? root : i == root ? 0 : i;
    let reached = 1;
    for (let next = 0; next < reached && reached < size; next++) {
      spend(1 + ((size - reached) >> 1));
      for (let i = reached; i < size; i++) {
        const node = nodes[i];
        if (isFalse(this.link(nodes[next], node, isForward))) continue;
        nodes[i] = nodes[reached];
        nodes[reached++] = node;
      }
    }
    let outside = reached;
    while (outside < size && isTrue(graph.arc(nodes[outside], nodes[outside]))) outside++;
    if (outside == size) return true;
    graph.clearInside();
    because(not(graph.arc(root, root)));
    for (let i = 0; i < reached; i++) {
      graph.isInside[nodes[i]] = true;
      for (let j = reached; j < size; j++) because(not(this.link(nodes[i], nodes[j], isForward)));
    }
    return graph.excludeOutside();
  }
}

/** `first` is the number of the first node. Keeps `xs`. */
export function postCircuit(xs: Vector<View>, first: i64, allowsLoops: bool): void {
  for (let i = 0; i < xs.length; i++) xs[i] = xs[i].transformed(1, -first);
  const graph = new Graph(xs);
  for (let node = 0; node < xs.length && !allowsLoops; node++) addShortClause(not(graph.arc(node, node)));
  postAllDifferent(xs, false);
  new Paths(graph);
  new Reachability(graph);
}
