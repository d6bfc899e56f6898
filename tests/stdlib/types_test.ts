// A run checks only the library functions that it reaches, so this checks all of them.

import { Checker, Consequence } from "../../src/check/checker.ts";
import { GlobalSymbol } from "../../src/check/globals.ts";
import { Includes } from "../../src/check/includes.ts";
import { libraryFiles, libraryNames } from "../../src/library/library.ts";
import { ModelError } from "../../src/source/diagnostic.ts";
import { EnumType, INT } from "../../src/types/type.ts";
import { assert } from "../assert.ts";

const MEMBER = INT.with({ enumType: new EnumType("Sample") });
const solvers = new Set(libraryFiles().flatMap(({ folder }) => folder.match(/^solvers\/(.*)/)?.[1] ?? []));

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
          attempt(() => bodies += Number(Boolean(overload.instantiateOn(sample).definition())));
        }
      }
    }
    assert.equal([...faults].join("\n\n"), "");
    assert.ok(bodies > 1000);
  });
}
