// Errors for names and calls that do not resolve, with advice on what was probably meant.

import type { Core } from "../core/expression.ts";
import { libraryEntries, libraryNames } from "../library/library.ts";
import type { Span } from "../source/source.ts";
import { nearest } from "../source/suggest.ts";
import { misfits } from "../types/overload.ts";
import { typeError } from "./checker.ts";
import type { Overload } from "./functions.ts";
import type { Scope } from "./scope.ts";

const SIGNATURES_SHOWN = 3;

const publicNames = (): string[] => libraryNames().filter((name) => !/^(fzn|mzn)_/.test(name));
const didYouMean = (meant: string | undefined): string[] => meant ? [`did you mean \`${meant}\`?`] : [];

export function unknownName(scope: Scope, name: string, span: Span): never {
  const { checker } = scope, isFunction = checker.overloads(name, scope.inLibrary).length > 0;
  const own = [...scope.names(), ...checker.symbols.keys()];
  const meant = nearest(name, own) ?? nearest(name, publicNames().filter((other) => checker.symbol(other, false)));
  const notes = [
    ...didYouMean(meant),
    ...isFunction ? [`\`${name}\` is a function, and needs arguments`] : includeAdvice(scope, name),
  ];
  typeError(span, `\`${name}\` is not defined`, { notes });
}

function includeAdvice({ checker }: Scope, name: string): string[] {
  const visible = checker.includes.entries(name, false);
  const hidden = libraryEntries(name).filter((entry) =>
    !visible.includes(entry) && !entry.file.folder.startsWith("solvers/")
  );
  const home = hidden.find(({ file }) => file.name === `${name}.mzn`) ?? hidden[0];
  return home
    ? [`add \`include "${home.file.name}";\`${home.file.folder === "globals" ? ' or `include "globals.mzn";`' : ""}`]
    : [];
}

export function noMatchingOverload(
  scope: Scope,
  name: string,
  overloads: Overload[],
  args: Core[],
  names: string[],
  span: Span,
): never {
  const advice = includeAdvice(scope, name), positional = args.length - names.length;
  if (!/^['\p{L}_]/u.test(name) || ["div", "mod", "in", "xor", "not", "default"].includes(name)) {
    typeError(span, `\`${name}\` does not apply to ${args.map(({ type }) => `\`${type}\``).join(" and ")}`);
  }
  if (overloads.length === 0) {
    const meant = advice.length > 0 ? undefined : nearest(name, [...scope.checker.functions.keys(), ...publicNames()]);
    typeError(span, `there is no function or predicate \`${name}\``, { notes: [...advice, ...didYouMean(meant)] });
  }
  const given = { types: args.map(({ type }) => type), names };
  const ranked = overloads.map((overload) => ({ overload, wrong: misfits(overload, given) }))
    .sort((a, b) => (a.wrong?.length ?? 99) - (b.wrong?.length ?? 99)).slice(0, SIGNATURES_SHOWN);
  const notes = ranked.map(({ overload, wrong }) => {
    const signature = `${name}(${
      overload.parameters.map((parameter) => `${parameter.type}: ${parameter.name}`).join(", ")
    })`;
    const cause = !wrong
      ? (names.length > 0
        ? "its parameters have other names"
        : `it takes ${overload.parameters.length}, not ${args.length}`)
      : wrong.map(({ argument, expected }) =>
        `argument ${argument + 1} is \`${args[argument].type}\`, not \`${expected}\``
      ).join("; ");
    return `\`${signature}\`${cause ? `: ${cause}` : ""}`;
  });
  const call = args.map(({ type }, i) => (i < positional ? "" : `${names[i - positional]}: `) + type).join(", ");
  typeError(span, `no overload fits \`${name}(${call})\``, { notes: [...notes, ...advice] });
}
