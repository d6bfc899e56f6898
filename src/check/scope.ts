// What is in sight while one expression is lowered: its local names, and the frame that holds them.

import type { Core } from "../core/expression.ts";
import type { Global, Local } from "../core/program.ts";
import type { Source } from "../source/source.ts";
import type { Bindings } from "../types/generics.ts";
import type { Type } from "../types/type.ts";
import type { Checker } from "./checker.ts";

/** The slots of one function or top-level item, and what its code refers to. */
export class Frame {
  size = 0;
  hasFreeVariables = false;
  readonly globals = new Set<Global>();
  readonly callees = new Set<Frame>();
}

export interface Binding {
  readonly name: string;
  /** A slot, or an expression to put in the name's place. */
  readonly target: Local | Core;
  /** The value of `Scope.clock` when it was last read. */
  lastRead: number;
  reads: number;
}

export class Scope {
  clock = 0;
  /** Counts the fixed values, not yet inside a Boolean expression, that are defined only if variables allow. */
  guards = 0;
  readonly inLibrary: boolean;
  /** Library and generic code is written for any integer type, so there an integer may stand for an enum. */
  readonly looseEnums: boolean;
  readonly #bindings: Binding[] = [];

  constructor(
    readonly checker: Checker,
    source: Source,
    readonly frame: Frame = new Frame(),
    readonly generics: Bindings | undefined = undefined,
  ) {
    this.inLibrary = source.inLibrary;
    this.looseEnums = source.inLibrary || (generics?.size ?? 0) > 0;
  }

  /** A slot that no name refers to. */
  temporary(type: Type, name = "_"): Local {
    return { name, type, slot: this.frame.size++ };
  }

  declare(name: string, type: Type): Local {
    const local = this.temporary(type, name);
    this.bind(name, local);
    return local;
  }

  bind(name: string, target: Local | Core): Binding {
    const binding = { name, target, lastRead: 0, reads: 0 };
    this.#bindings.push(binding);
    return binding;
  }

  read(name: string): Local | Core | undefined {
    const binding = this.#bindings.findLast((candidate) => candidate.name === name);
    if (binding) binding.lastRead = ++this.clock, binding.reads++;
    return binding?.target;
  }

  /** Runs `body`, and then forgets the names that it declared. */
  nested<T>(body: () => T): T {
    const depth = this.#bindings.length, result = body();
    this.#bindings.length = depth;
    return result;
  }

  /** The names that have been read. */
  namesRead(): string[] {
    return this.#bindings.filter(({ reads }) => reads > 0).map(({ name }) => name);
  }

  names(): string[] {
    return this.#bindings.map(({ name }) => name);
  }
}
