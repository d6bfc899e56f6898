// A run checks only the library functions that it reaches, so this checks all of them.

import { Checker, Consequence } from "../../src/check/checker.ts";
import { GlobalSymbol } from "../../src/check/globals.ts";
import { Includes } from "../../src/check/includes.ts";
import { libraryFiles, libraryNames } from "../../src/library/library.ts";
import { ModelError } from "../../src/source/diagnostic.ts";
import { bestMatches } from "../../src/types/overload.ts";
import { substitute } from "../../src/types/generics.ts";
import { EnumType, INT } from "../../src/types/type.ts";
import { assert } from "../assert.ts";

const MEMBER = INT.with({ enumType: new EnumType("Sample") });
const solvers = new Set(libraryFiles().flatMap(({ folder }) => folder.match(/^solvers\/(.*)/)?.[1] ?? []));

function genericsOf(type) {
  return type.kind === "generic" ? [type.names[0]] : type.parts.flatMap(genericsOf);
}

/** Instantiates an overload with each type-inst variable standing for `sample`. */
function instantiate(overload, sample) {
  const declared = overload.parameters.map(({ type }) => type);
  const bindings = new Map(declared.flatMap(genericsOf).map((name) => [name, sample]));
  const [match] = bestMatches(
    [overload],
    { types: declared.map((type) => substitute(type, bindings)), names: [] },
    true,
  );
  assert.ok(match, `no arguments fit ${overload.item.name}(${declared})`);
  return overload.instantiate(match);
}

for (const solver of [undefined, ...solvers]) {
  Deno.test(`every item of the ${solver ?? "standard"} library is well typed`, () => {
    const checker = new Checker(new Includes(() => undefined, solver), false, () => {}), faults = new Set();
    let bodies = 0;
    const attempt = (step) => {
      try {
        step();
      } catch (error) {
        if (error instanceof Consequence) return;
        if (!(error instanceof ModelError)) throw error;
        faults.add(error.message);
      }
    };
    for (const name of libraryNames()) {
      const symbol = checker.symbol(name, true);
      if (symbol instanceof GlobalSymbol) attempt(symbol.typed);
      for (const overload of checker.overloads(name, true)) {
        for (const sample of [INT, MEMBER]) {
          attempt(() => bodies += Number(Boolean(instantiate(overload, sample).definition())));
        }
      }
    }
    assert.equal([...faults].join("\n\n"), "");
    assert.ok(bodies > 1000);
  });
}
