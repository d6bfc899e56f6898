// Follows which globals each piece of code reads, directly or through the functions that it calls.

import type { Global } from "../core/program.ts";
import { typeError } from "./checker.ts";
import type { GlobalSymbol } from "./globals.ts";
import type { Frame } from "./scope.ts";

const framesOf = (symbols: GlobalSymbol[]): Map<Global, Frame> =>
  new Map(symbols.map(({ global, scope }) => [global, scope.frame]));

/** Each global after those that it depends on, and otherwise as declared: the order in which MiniZinc prints them. */
export function inDependencyOrder(globals: Global[], symbols: GlobalSymbol[]): Global[] {
  const frames = framesOf(symbols), declared = new Set(globals), ordered = new Set<Global>();
  const entered = new Set<Global | Frame>(), path: { node: Global | Frame; rest: Iterator<Global | Frame> }[] = [];
  const enter = (node: Global | Frame): void => {
    const frame = "span" in node ? frames.get(node) : node;
    entered.add(node);
    path.push({ node, rest: [...frame?.globals ?? [], ...frame?.callees ?? []].values() });
  };
  // Generated models chain thousands of definitions, so the walk keeps its own stack.
  for (const root of globals) {
    if (!entered.has(root)) enter(root);
    while (path.length > 0) {
      const { node, rest } = path.at(-1)!, next = rest.next();
      if (next.done) {
        path.pop();
        if ("span" in node && declared.has(node)) ordered.add(node);
      } else if (!entered.has(next.value)) enter(next.value);
      else if ("span" in next.value && declared.has(next.value) && !ordered.has(next.value)) {
        // A cycle through a function may never be taken, so evaluation is left to find it.
        const cycle = path.slice(path.findIndex((step) => step.node === next.value)).map((step) => step.node);
        if (!cycle.every((step) => "span" in step)) continue;
        const notes = [[...cycle, next.value].map(({ name }) => name).join(" → ")];
        typeError(next.value.span, `\`${next.value.name}\` is defined in terms of itself`, { notes });
      }
    }
  }
  return [...ordered];
}

/** The globals that output reads, looking inside those that exist for output alone. */
export function reachableGlobals(outputFrames: Frame[], symbols: GlobalSymbol[]): Set<Global> {
  const outputOnly = framesOf(symbols.filter(({ global }) => global.isOutputOnly));
  const frames = new Set(outputFrames), globals = new Set<Global>();
  for (const [global, frame] of outputOnly) if (global.isOutput) frames.add(frame);
  for (const frame of frames) {
    for (const callee of frame.callees) frames.add(callee);
    for (const global of frame.globals) {
      globals.add(global);
      if (outputOnly.has(global)) frames.add(outputOnly.get(global)!);
    }
  }
  return globals;
}
