// Binds the type-inst variables of a signature (`$T`, `$$E`, `any $T`) to the types of a call's arguments.

import { enumsClash, join, toPar, toVar } from "./subtype.ts";
import { arrayOf, BOTTOM, INT, tupleOf, type Type } from "./type.ts";

/** An index variable such as the `$X` of `array[$X]` stands for all dimensions, and is bound to a tuple of them. */
export type Bindings = Map<string, Type>;

export const isEnumGeneric = (type: Type): boolean => type.names[0].startsWith("$$");

export function genericsOf(type: Type): string[] {
  return type.kind === "generic" ? [type.names[0]] : type.parts.flatMap(genericsOf);
}

/** Extends `bindings` so that `argument` may fit `parameter`; false if nothing could make it. */
export function bind(parameter: Type, argument: Type, bindings: Bindings, looseEnums: boolean): boolean {
  const assign = (name: string, type: Type): boolean => {
    const earlier = bindings.get(name);
    const joined = !earlier ? type : !looseEnums && enumsClash(earlier, type) ? undefined : join(earlier, type);
    return joined !== undefined && joined.kind !== "array" === (type.kind !== "array") && !!bindings.set(name, joined);
  };
  if (parameter.kind === "generic") {
    const base = parameter.isAny ? argument : toPar(argument.isOpt ? argument.with({ isOpt: false }) : argument);
    if (!isEnumGeneric(parameter) || base.kind === "int" || base.kind === "bottom") {
      return assign(parameter.names[0], base);
    }
    return base.kind === "bool" && assign(parameter.names[0], INT.with({ isVar: base.isVar, isOpt: base.isOpt }));
  }
  if (parameter.parts.length === 0 || argument.kind === "bottom") return true;
  if (parameter.kind === "array" && argument.kind === "set") argument = arrayOf(argument.element);
  if (parameter.kind !== argument.kind) return false;
  if (parameter.kind === "array" && spansDimensions(parameter)) {
    return assign(parameter.parts[1].names[0], tupleOf(argument.indices)) &&
      bind(parameter.element, argument.element, bindings, looseEnums);
  }
  return parameter.parts.length === argument.parts.length &&
    parameter.parts.every((part, i) => bind(part, argument.parts[i], bindings, looseEnums));
}

export function spansDimensions({ parts }: Type): boolean {
  return parts.length === 2 && parts[1].kind === "generic" && !isEnumGeneric(parts[1]);
}

/** The type with its variables replaced; none if that would make a variable of something that cannot vary. */
export function substitute(type: Type, bindings: Bindings): Type | undefined {
  if (type.kind === "generic") {
    let bound = bindings.get(type.names[0]) ?? BOTTOM;
    if (bound.kind === "bottom" && isEnumGeneric(type)) bound = INT.with({ isVar: bound.isVar, isOpt: bound.isOpt });
    if (type.isAny) return bound;
    const base = toPar(bound), withInst = type.isVar ? toVar(base.with({ isOpt: false })) : base;
    if (!withInst || withInst.isOpt === type.isOpt) return withInst;
    return withInst.hasVar && withInst.parts.length > 0 ? undefined : withInst.with({ isOpt: type.isOpt });
  }
  if (type.parts.length === 0) return type;
  const parts = type.parts.map((part) => substitute(part, bindings));
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (type.kind !== "array" || !spansDimensions(type)) return type.with({ parts });
  return arrayOf(parts[0], parts[1].kind === "tuple" ? parts[1].parts : [INT]);
}

/** How unspecific a signature's type is: of two overloads that fit equally well, the more specific one wins. */
export function vagueness(type: Type): number {
  if (type.kind === "generic") return (isEnumGeneric(type) ? 0.1 : 0.2) + (type.isAny ? 0.1 : 0);
  return type.parts.reduce((sum, part) => sum + vagueness(part), 0);
}
