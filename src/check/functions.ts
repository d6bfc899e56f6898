// Function items. An overload is specialised once for each list of argument types, so that its body is checked and
// lowered with no type-inst variable left.

import type { Core } from "../core/expression.ts";
import type { Callee, Definition } from "../core/program.ts";
import type { Span } from "../source/source.ts";
import type { FunctionItem } from "../syntax/tree.ts";
import { type Bindings, vagueness } from "../types/generics.ts";
import type { Match, Signature } from "../types/overload.ts";
import { toPar } from "../types/subtype.ts";
import { ANN, arrayOf, type Type, VAR_BOOL } from "../types/type.ts";
import { hasAnnotation, lowerAnnotations } from "./annotations.ts";
import { choose } from "./call.ts";
import { cached, type Checker, lazily, placeOf, typeError } from "./checker.ts";
import { expectType } from "./coerce.ts";
import { lower } from "./expression.ts";
import { Frame, Scope } from "./scope.ts";
import { lowerParameterShape } from "./type_inst.ts";

export class Overload implements Signature {
  readonly isCore: boolean;
  readonly #instances = new Map<string, Instance>();
  readonly #signature: () => Signature;

  /** `folder` is the library's folder, for a function of the library. */
  constructor(readonly checker: Checker, readonly item: FunctionItem, readonly folder?: string) {
    this.isCore = folder === "core";
    this.#signature = lazily(item.name, item, () => {
      const { parameters, result } = lowerHead(new Scope(checker, item.source), item);
      return {
        parameters: parameters.map(({ local }, i) => ({
          ...local,
          hasDefault: item.parameters[i].value !== undefined,
        })),
        result: result.type,
      };
    });
  }

  get parameters(): Signature["parameters"] {
    return this.#signature().parameters;
  }

  get result(): Type {
    return this.#signature().result;
  }

  get isGeneric(): boolean {
    return this.parameters.some(({ type }) => vagueness(type) > 0);
  }

  hasTypesOf({ parameters }: Overload): boolean {
    return parameters.length === this.parameters.length &&
      parameters.every(({ type }, i) => String(type) === String(this.parameters[i].type));
  }

  instantiate({ parameters, result, bindings }: Pick<Match<Overload>, "parameters" | "result" | "bindings">): Instance {
    const key = bindings.size === 0 ? "" : [...bindings].join();
    return cached(this.#instances, key, () => new Instance(this, parameters, result, bindings));
  }

  /** Checks one of the user's functions, even if nothing calls it. A generic one is checked where it is called. */
  check(): void {
    const { item, checker } = this;
    if (!item.body && !this.result.hasVar && this.result.kind !== "ann") {
      const isDefined = checker.overloads(item.name, false).some((other) => other !== this && other.hasTypesOf(this));
      if (!isDefined) typeError(item, `the fixed function \`${item.name}\` needs a body`);
    }
    for (const other of checker.overloads(item.name, false)) {
      if (other === this || other.isCore) continue;
      if (!other.item.source.inLibrary && other.item.start > item.start && other.item.source === item.source) continue;
      const clash = this.#clash(other);
      if (clash) typeError(item, `\`${item.name}\` ${clash}`, { notes: [`the other is in ${placeOf(other.item)}`] });
    }
    const parameters = this.parameters.map(({ type }) => type);
    if (!this.isGeneric) this.instantiate({ parameters, result: this.result, bindings: new Map() });
  }

  #clash(other: Overload): string | undefined {
    const ours = this.parameters, theirs = other.parameters;
    if (!this.item.body || !other.item.body || this.item.name.startsWith("fzn_")) return undefined;
    if (ours.length === theirs.length && ours.every(({ name }, i) => name === theirs[i].name)) {
      return this.hasTypesOf(other) ? "is already defined with these parameters" : undefined;
    }
    if (other.item.source.inLibrary) return undefined;
    const typeIn = (parameters: typeof ours, name: string): string =>
      String(parameters.find((p) => p.name === name)?.type);
    const required = [...ours, ...theirs].filter(({ hasDefault }) => !hasDefault);
    const isAmbiguous = required.every(({ name }) => name[0] !== "_" && typeIn(ours, name) === typeIn(theirs, name));
    return isAmbiguous ? "has another overload that the same named arguments would fit" : undefined;
  }
}

function lowerHead(scope: Scope, item: FunctionItem): Pick<Definition, "parameters" | "result"> {
  // The parameters take the first slots, ahead of any that their domains need.
  const first = scope.frame.size;
  scope.frame.size += item.parameters.length;
  const parameters = item.parameters.map((parameter, i) => {
    const { name } = parameter, shape = lowerParameterShape(scope, parameter.typeInst);
    if (name !== "_" && item.parameters.findIndex((other) => other.name === name) < i) {
      typeError(parameter, `the parameter \`${name}\` is declared twice`);
    }
    const local = { name, type: shape.type, slot: first + i };
    const binding = scope.bind(name, local);
    return {
      local,
      shape,
      get reads() {
        return binding.reads;
      },
    };
  });
  return { parameters, result: lowerParameterShape(scope, item.result) };
}

class Instance implements Callee {
  readonly name: string;
  readonly span: Span;
  readonly isCore: boolean;
  readonly hasBody: boolean;
  readonly isTotal: boolean;
  readonly sharing: Callee["sharing"];
  readonly frame = new Frame();
  readonly definition: () => Definition | undefined;

  constructor(readonly overload: Overload, readonly parameters: Type[], readonly result: Type, bindings: Bindings) {
    const { item, checker } = overload, has = (name: string): boolean => hasAnnotation(item.annotations, name);
    this.name = item.name;
    this.span = item;
    this.isCore = overload.isCore;
    this.hasBody = item.body !== undefined;
    this.isTotal = has("promise_total");
    this.sharing = has("no_cse") ? "never" : has("cache_result") ? "always" : undefined;
    this.definition = lazily(
      item.name,
      item,
      () => item.body && this.#lower(new Scope(checker, item.source, this.frame, bindings)),
    );
    if (item.source.inLibrary) return;
    checker.mentions.set(item, this.frame.globals);
    checker.pending.push(() => checker.attempt(item, this.definition));
  }

  reification(isHalf: boolean): Callee | undefined {
    const { checker, item } = this.overload;
    // The core's reified forms are defined from its plain ones, and a model's predicate is not the library's namesake.
    const overloads = checker.overloads(`${this.name}_${isHalf ? "imp" : "reif"}`, item.source.inLibrary)
      .filter((other) => !item.body || (!other.isCore && (item.source.inLibrary || !other.item.source.inLibrary)));
    // Overloads may differ in their parameters' names alone.
    const namesakes = overloads.filter((other) =>
      item.parameters.every(({ name }, i) => other.item.parameters[i]?.name === name)
    );
    const types = [...this.parameters, VAR_BOOL];
    return this.#resolve(namesakes, types) ?? this.#resolve(overloads, types);
  }

  fixedVersion(): Callee | undefined {
    const { checker, item } = this.overload,
      fixed = checker.overloads(this.name, item.source.inLibrary).filter(({ result }) => !result.hasVar);
    const callee = this.#resolve(fixed, this.parameters.map(toPar));
    return callee && callee !== this && baseKind(callee.result) === baseKind(this.result) ? callee : undefined;
  }

  decomposition(): Callee | undefined {
    const { checker } = this.overload;
    return this.#resolve(checker.libraryOverloads(checker.includes.overridden(this.name)), this.parameters);
  }

  #resolve(overloads: Overload[], types: Type[]): Callee | undefined {
    const match = choose(overloads, { types, names: [] }, true, this.span);
    const needsNoConversion = match?.parameters.every((type, i) => baseKind(type) === baseKind(types[i] ?? ANN));
    return needsNoConversion ? match!.signature.instantiate(match!) : undefined;
  }

  #lower(scope: Scope): Definition {
    const { item } = this.overload, { parameters, result } = lowerHead(scope, item);
    const capture = item.capture ? scope.declare(item.capture, arrayOf(ANN)) : undefined;
    if (!scope.inLibrary) lowerAnnotations(scope, item.annotations);
    const body = expectType(scope, lower(scope, item.body!), result.type, `the body of \`${this.name}\``);
    if (this.isTotal) markTotal(body);
    return {
      parameters,
      result,
      body,
      capture,
      frameSize: this.frame.size,
      hasFreeVariables: this.frame.hasFreeVariables,
    };
  }
}

const baseKind = (type: Type): string =>
  type.kind === "array" ? `${type.parts.length}${baseKind(type.element)}` : type.kind;

/** Marks each `let` that makes the function's result, as opposed to those inside its constraints. */
function markTotal(core: Core): void {
  if (core.kind === "let") core.isTotal = true, markTotal(core.body);
  else if (core.kind === "assert" || core.kind === "trace") markTotal(core.result);
  else if (core.kind === "annotated" || core.kind === "coerce") markTotal(core.operand);
  else if (core.kind === "if" && !core.conditions.some(({ type }) => type.isVar)) {
    [...core.branches, core.otherwise].forEach(markTotal);
  }
}
