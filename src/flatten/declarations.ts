// Local and top-level declarations, and the items of a `let`.

import type { Core, CoreOf, LetItem } from "../core/expression.ts";
import { isPlain, type Shape } from "../core/program.ts";
import { FALSE, POSITIVE, ROOT } from "../flat/ref.ts";
import type { Span } from "../source/source.ts";
import type { Type } from "../types/type.ts";
import { evaluationError, Fault } from "../values/fault.ts";
import { IntSet } from "../values/int_set.ts";
import type { Value } from "../values/value.ts";
import { compileAnnotations } from "./annotations.ts";
import { compile } from "./evaluate.ts";
import { type Evaluate, type Frame, place, type Runtime } from "./runtime.ts";
import { compileShape, conform, create } from "./shapes.ts";
import { compileTruth } from "./truth.ts";

export interface Declared {
  readonly name: string;
  readonly shape: Shape;
  readonly value: Core | undefined;
  readonly span: Span;
  readonly adoptsIndexSets?: boolean;
}

/** "Some value exists" can be required, or wished for; but its negation is about all values, which a solver cannot say. */
function requirePositiveContext({ context }: Runtime): void {
  if (context === ROOT || context === POSITIVE) return;
  evaluationError(
    "a variable without a definition cannot be declared in a negated or mixed context",
    "define it with `=`",
  );
}

export function freshVariable(runtime: Runtime, type: Type): Value {
  if (type.kind === "set") return runtime.setValue(runtime.builder.variables.newSet(IntSet.ALL));
  return create(runtime, { type, isPlain: true }, "_", true);
}

export function compileDeclaration(runtime: Runtime, declared: Declared, isLocal: boolean): Evaluate {
  const { name, shape, span } = declared,
    value = declared.value && compile(runtime, declared.value),
    path = (): string => name;
  if (value && isPlain(shape)) return value;
  const layout = compileShape(runtime, shape);
  return (frame) => {
    try {
      if (value) return conform(runtime, layout(frame), value(frame), path, declared.adoptsIndexSets ?? false);
      if (shape.type.hasVar) requirePositiveContext(runtime);
      return create(runtime, layout(frame), name, isLocal);
    } catch (error) {
      throw place(error, span);
    }
  };
}

export function compileLetItems(runtime: Runtime, { items, isTotal }: CoreOf<"let">): (frame: Frame) => void {
  const steps = items.map((item) => compileLetItem(runtime, item));
  const run = steps.length === 1 ? steps[0] : (frame: Frame): void => {
    for (let i = 0; i < steps.length; i++) steps[i](frame);
  };
  return isTotal ? (frame) => runtime.atRoot(run, frame) : run;
}

function compileLetItem(runtime: Runtime, item: LetItem): (frame: Frame) => void {
  if (item.kind === "constraint") {
    const decide = compileTruth(runtime, item.constraint);
    return (frame) => {
      const literal = decide(frame, runtime.guardContext);
      // What follows may rely on the constraint, as a later index does on a check of its range.
      if (literal === FALSE) {
        throw place(new Fault("a constraint of this `let` fails", true, undefined, true), item.constraint.span);
      }
      runtime.guard(literal);
    };
  }
  const { name, slot } = item.local, evaluate = compileDeclaration(runtime, { ...item, name }, true);
  if (item.annotations.length === 0) return (frame) => void (frame[slot] = evaluate(frame));
  const annotations = compileAnnotations(runtime, item.annotations);
  return (frame) => {
    const value = frame[slot] = evaluate(frame), list = annotations(frame);
    runtime.annotationsOf(value).push(...list);
  };
}
