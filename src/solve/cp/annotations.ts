// Turns the solve item's annotations into the kernel's search instructions. Unknown ones are ignored.

import type { FlatAnnotation, FlatArgument, FlatModel } from "../../flat/model.ts";
import { type Ref, refTo, variableOf } from "../../flat/ref.ts";
import type { EngineOptions } from "../engine.ts";
import { Choice, Instruction, Restarts, Selection } from "./codes.ts";
import type { Program } from "./program.ts";

const SELECTIONS = new Map([
  ["input_order", Selection.InputOrder],
  ["first_fail", Selection.FirstFail],
  ["anti_first_fail", Selection.AntiFirstFail],
  ["smallest", Selection.Smallest],
  ["largest", Selection.Largest],
  ["occurrence", Selection.Occurrence],
  ["most_constrained", Selection.MostConstrained],
  ["max_regret", Selection.MaxRegret],
  ["dom_w_deg", Selection.WeightedDegree],
  ["impact", Selection.WeightedDegree],
]);

const CHOICES = new Map([
  ["indomain_min", Choice.Min],
  ["indomain_max", Choice.Max],
  ["indomain_split", Choice.Split],
  ["indomain_reverse_split", Choice.ReverseSplit],
  ["indomain_split_random", Choice.RandomSplit],
  ["indomain_interval", Choice.Interval],
  ["indomain_middle", Choice.Middle],
  ["indomain_median", Choice.Median],
  ["indomain_random", Choice.Random],
  ["outdomain_min", Choice.NotMin],
  ["outdomain_max", Choice.NotMax],
  ["outdomain_median", Choice.NotMedian],
  ["outdomain_random", Choice.NotRandom],
]);

const RESTARTS = new Map([
  ["restart_constant", Restarts.Constant],
  ["restart_linear", Restarts.Linear],
  ["restart_geometric", Restarts.Geometric],
  ["restart_luby", Restarts.Luby],
]);

export function addSearch(program: Program, model: FlatModel, degree: Int32Array, options: EngineOptions): void {
  let hasBrancher = false;
  const branch = (refs: Ref[], selection: Selection, choice: Choice): void => {
    program.add(Instruction.Branch, selection, choice, refs, refs.map((ref) => degree[variableOf(ref)]));
  };
  const visit = (annotation: FlatArgument): void => {
    if (Array.isArray(annotation)) return annotation.forEach(visit);
    if (!isAnnotation(annotation)) return;
    const { name, args } = annotation;
    if (name === "seq_search" || name === "warm_start_array") {
      args.forEach(visit);
    } else if (name === "int_search" || name === "bool_search") {
      hasBrancher = true;
      branch(refsOf(args[0]), lookUp(SELECTIONS, args[1]), lookUp(CHOICES, args[2]));
    } else if (name === "warm_start") {
      addWarmStart(program, listOf(args[0]), listOf(args[1]));
    } else if (RESTARTS.has(name)) {
      program.add(Instruction.Restart, RESTARTS.get(name)!, numberOf(args.at(-1)), numberOf(args[0]));
    }
  };
  model.search.forEach(visit);

  const outputs = options.enumerate && model.goal === "satisfy" ? outputRefs(model) : undefined;
  if (outputs) program.add(Instruction.Enumerate, outputs);
  if (outputs || !hasBrancher) {
    branch(bounded(model, outputs ?? declaredRefs(model)), Selection.WeightedDegree, Choice.Min);
  }
  if (options.freeSearch || !hasBrancher) program.add(Instruction.FreeSearch);
}

function addWarmStart(program: Program, variables: readonly FlatArgument[], values: readonly FlatArgument[]): void {
  const refs: Ref[] = [], numbers: number[] = [];
  variables.forEach((variable, i) => {
    if (!isVariable(variable) || (typeof values[i] !== "number" && typeof values[i] !== "boolean")) return;
    refs.push(variable.ref);
    numbers.push(Number(values[i]));
  });
  program.add(Instruction.WarmStart, refs, numbers);
}

const outputRefs = (model: FlatModel): Ref[] => [...new Set(model.outputs.flatMap(({ refs }) => refs))];

function declaredRefs({ variables, objective }: FlatModel): Ref[] {
  const refs: Ref[] = [];
  for (let variable = 1; variable < variables.count; variable++) {
    if (!variables.introduced[variable] && variable !== variableOf(objective)) refs.push(refTo(variable));
  }
  return refs;
}

/** An unbounded integer has no first value; the kernel starts it from 0 once the rest is fixed. */
function bounded({ variables }: FlatModel, refs: Ref[]): Ref[] {
  return refs.filter((ref) => variables.lower[variableOf(ref)] > -Infinity);
}

function isAnnotation(argument: FlatArgument | undefined): argument is FlatAnnotation {
  return typeof argument === "object" && "name" in argument;
}

function isVariable(argument: FlatArgument): argument is { ref: Ref; kind: "bool" | "int" } {
  return typeof argument === "object" && "ref" in argument && (argument.kind === "bool" || argument.kind === "int");
}

const listOf = (argument: FlatArgument): readonly FlatArgument[] => Array.isArray(argument) ? argument : [];
const refsOf = (argument: FlatArgument): Ref[] => listOf(argument).filter(isVariable).map(({ ref }) => ref);

function numberOf(argument: FlatArgument | undefined): number {
  return typeof argument === "object" && "float" in argument ? argument.float : Number(argument) || 1;
}

/** The first entry stands in for an unknown name. */
function lookUp(table: ReadonlyMap<string, number>, argument: FlatArgument): number {
  return table.get(isAnnotation(argument) ? argument.name : "") ?? 0;
}
