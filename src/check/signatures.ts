// Checks a function of the model apart from any call of it: its signature, alone and beside its overloads, and its body.

import { genericsOf, isEnumGeneric, spansDimensions } from "../types/generics.ts";
import type { Signature } from "../types/overload.ts";
import { isStruct, toPar } from "../types/subtype.ts";
import { INT, type Type } from "../types/type.ts";
import { lowerAnnotations } from "./annotations.ts";
import { placeOf, typeError } from "./checker.ts";
import { lower } from "./expression.ts";
import type { Overload } from "./functions.ts";
import { Scope } from "./scope.ts";

type Parameters = Signature["parameters"];

/** The body of a generic function is checked here on integers, and again for the types of each call. */
export function checkFunction(overload: Overload): void {
  const { item, checker } = overload,
    others = checker.overloads(item.name, false).filter((other) => other !== overload);
  checkGenerics(overload);
  checkParameters(overload);
  if (!item.body && !others.some((other) => other.hasTypesOf(overload))) checkNative(overload);
  for (const other of others) {
    const isLater = other.item.source === item.source && other.item.start > item.start;
    const clash = !other.isCore && !isLater && clashOf(overload, other);
    if (clash) typeError(item, `\`${item.name}\` ${clash}`, { notes: [`the other is in ${placeOf(other.item)}`] });
  }
  overload.instantiateOn(INT);
}

/** The type-inst variables that stand for all the dimensions of an array, and then the others. */
function genericsByRole(type: Type): [string[], string[]] {
  if (type.kind === "generic") return [[], genericsOf(type)];
  const spans = type.kind === "array" && spansDimensions(type);
  const inner = (spans ? [type.element] : type.parts).map(genericsByRole);
  const own = spans ? genericsOf(type.parts[1]) : [];
  return [[...own, ...inner.flatMap(([names]) => names)], inner.flatMap(([, names]) => names)];
}

function checkGenerics({ item, parameters, result }: Overload): void {
  const types = parameters.map(({ type }) => type), bound = types.flatMap(genericsOf);
  const unbound = genericsOf(result).find((name) => !bound.includes(name));
  if (unbound) typeError(item.result, `\`${unbound}\` must be the type of one of the function's parameters`);
  const roles = [...types, result].map(genericsByRole), spanning = roles.flatMap(([names]) => names);
  const mixed = roles.flatMap(([, names]) => names).find((name) => spanning.includes(name));
  if (mixed) typeError(item, `\`${mixed}\` cannot stand both for an array's indices and for a value`);
}

function checkParameters({ item, checker }: Overload): void {
  const scope = new Scope(checker, item.source);
  for (const [i, parameter] of item.parameters.entries()) {
    lowerAnnotations(scope, parameter.annotations);
    if (parameter.value) lower(scope, parameter.value);
    else if (item.parameters[i - 1]?.value) {
      typeError(parameter, `\`${parameter.name}\` needs a default, as it follows a parameter that has one`);
    }
  }
}

/** A predicate or an annotation without a body goes to the solver, so FlatZinc must be able to write its calls. */
function checkNative({ item, checker, parameters, result }: Overload): void {
  if (!result.hasVar && result.kind !== "ann") typeError(item, `the fixed function \`${item.name}\` needs a body`);
  if (checker.includes.overrides.has(item.source) || item.name.startsWith("fzn_")) return;
  if (result.kind !== "bool" && result.kind !== "ann") {
    typeError(item, `\`${item.name}\` needs a body, as only predicates and annotations can be left to the solver`);
  }
  for (const [i, { type }] of parameters.entries()) {
    const { kind, isOpt } = type.kind === "array" && type.parts.length === 2 ? type.element : type;
    if (isOpt || kind === "array" || kind === "tuple" || kind === "record") {
      typeError(item.parameters[i], `\`${item.name}\` has no body, and a solver cannot be given a \`${type}\``);
    }
  }
}

/** Inside a tuple or a record, an enum does tell overloads apart. */
function eraseEnums(type: Type): Type {
  if (isStruct(type)) return type;
  if (type.kind === "generic" && isEnumGeneric(type)) return INT.with({ isVar: type.isVar, isOpt: type.isOpt });
  return type.with({ enumType: undefined, parts: type.parts.map(eraseEnums) });
}

const withoutEnums = (type: Type): string => String(eraseEnums(type));
const fixedForm = (type: Type): string => withoutEnums(toPar(type));

/** Whether the types differ at most in their insts and enums. A type-inst variable may be anything. */
function areAlike(a: Type, b: Type): boolean {
  if (a.kind === "generic" || b.kind === "generic") return true;
  if (a.kind === "array" && b.kind === "array") return areAlike(a.element, b.element);
  return a.kind === b.kind && a.parts.length === b.parts.length &&
    a.parts.every((part, i) => areAlike(part, b.parts[i]));
}

function clashOf(overload: Overload, other: Overload): string | undefined {
  const ours = overload.parameters, theirs = other.parameters;
  if (!overload.item.body || !other.item.body || overload.item.name.startsWith("fzn_")) return undefined;
  const isOwn = !other.item.source.inLibrary;
  const agree = (key: (type: Type) => string): boolean =>
    ours.length === theirs.length && ours.every(({ type }, i) => key(type) === key(theirs[i].type));
  if (isOwn && agree(fixedForm) && !areAlike(overload.result, other.result)) {
    return "has an overload that differs only in `var`, but has another type of result";
  }
  if (ours.length === theirs.length && ours.every(({ name }, i) => name === theirs[i].name)) {
    if (overload.hasTypesOf(other)) return "is already defined with these parameters";
    if (isOwn && agree(withoutEnums)) return "has an overload that differs only in its enums";
    if (!ours.some(({ hasDefault }) => hasDefault)) return undefined;
  }
  if (!isOwn) return undefined;
  if (extendsByDefaults(ours, theirs) || extendsByDefaults(theirs, ours)) {
    return "has another overload that differs only in parameters with defaults";
  }
  return namesFitBoth(ours, theirs) ? "has another overload that the same named arguments would fit" : undefined;
}

function extendsByDefaults(short: Parameters, long: Parameters): boolean {
  return short.length < long.length &&
    long.every(({ type, hasDefault }, i) => i < short.length ? String(type) === String(short[i].type) : hasDefault);
}

function namesFitBoth(ours: Parameters, theirs: Parameters): boolean {
  const typeIn = (parameters: Parameters, name: string): string =>
    String(parameters.find((p) => p.name === name)?.type);
  const required = [...ours, ...theirs].filter(({ hasDefault }) => !hasDefault);
  return required.every(({ name }) => name[0] !== "_" && typeIn(ours, name) === typeIn(theirs, name));
}
