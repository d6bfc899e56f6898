// Chooses among the overloads of a function: the one that needs the cheapest coercions.

import { bind, type Bindings, substitute, vagueness } from "./generics.ts";
import { coercionCost, fits } from "./subtype.ts";
import type { Type } from "./type.ts";

export interface Signature {
  readonly parameters: readonly { readonly name: string; readonly type: Type; readonly hasDefault: boolean }[];
  readonly result: Type;
}

/** The types of a call's arguments. The last `names.length` of them are passed by those names. */
export interface Arguments {
  readonly types: readonly Type[];
  readonly names: readonly string[];
}

export interface Match<S extends Signature> {
  readonly signature: S;
  /** For each parameter, the index of its argument, or -1 where it takes its default. */
  readonly order: number[];
  readonly parameters: Type[];
  readonly result: Type;
  readonly bindings: Bindings;
  readonly cost: number;
}

/** The matches that tie for the lowest cost, in the order of `signatures`. */
export function bestMatches<S extends Signature>(
  signatures: readonly S[],
  args: Arguments,
  looseEnums: boolean,
): Match<S>[] {
  let best: Match<S>[] = [];
  for (const signature of signatures) {
    const found = match(signature, args, looseEnums);
    if (!found) continue;
    const gain = best.length === 0 ? 1 : best[0].cost - found.cost;
    if (gain > 1e-6) best = [found];
    else if (gain > -1e-6) best.push(found);
  }
  return best;
}

function match<S extends Signature>(signature: S, args: Arguments, looseEnums: boolean): Match<S> | undefined {
  const order = assignArguments(signature, args);
  if (!order) return undefined;
  const bindings: Bindings = new Map(), parameters: Type[] = [];
  for (const [i, { type }] of signature.parameters.entries()) {
    if (order[i] < 0) continue;
    const argument = args.types[order[i]];
    // An array is no `$T`: signatures spell arrays out.
    if ((type.kind === "generic" && argument.kind === "array") || !bind(type, argument, bindings, looseEnums)) {
      return undefined;
    }
  }
  let cost = 0;
  for (const [i, { type }] of signature.parameters.entries()) {
    const parameter = bindings.size === 0 && vagueness(type) === 0 ? type : substitute(type, bindings);
    if (!parameter) return undefined;
    parameters.push(parameter);
    if (order[i] >= 0) cost += coercionCost(args.types[order[i]], parameter, looseEnums) + vagueness(type);
    if (cost === Infinity) return undefined;
  }
  const result = substitute(signature.result, bindings);
  return result && { signature, order, parameters, result, bindings, cost };
}

function assignArguments({ parameters }: Signature, { types, names }: Arguments): number[] | undefined {
  if (types.length > parameters.length) return undefined;
  const positional = types.length - names.length;
  const order = parameters.map(({ name }, i) =>
    i < positional ? i : names.includes(name) ? positional + names.indexOf(name) : -1
  );
  const isComplete = order.every((argument, i) => argument >= 0 || parameters[i].hasDefault);
  return isComplete && order.filter((argument) => argument >= 0).length === types.length ? order : undefined;
}

/** The positions of the arguments that keep a signature from matching; none if their number or names do. */
export function misfits(signature: Signature, args: Arguments): { argument: number; expected: Type }[] | undefined {
  const bindings: Bindings = new Map();
  return assignArguments(signature, args)?.flatMap((argument, i) => {
    const expected = signature.parameters[i].type, type = args.types[argument];
    if (argument < 0) return [];
    const instance = bind(expected, type, bindings, false) && substitute(expected, bindings);
    return instance && fits(type, instance) ? [] : [{ argument, expected }];
  });
}
