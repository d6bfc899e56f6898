import { readLp } from "../../src/formats/lp_reader.ts";
import { writeLp } from "../../src/formats/lp_writer.ts";
import { readMps } from "../../src/formats/mps_reader.ts";
import { writeMps } from "../../src/formats/mps_writer.ts";
import { Source } from "../../src/source/source.ts";
import { assert } from "../assert.ts";
import { exactOptimum, problemOf, randomProblem } from "../wasm/lp/problems.ts";
import { seeded } from "../wasm/seeded.ts";

for (const [format, write, read] of [["MPS", writeMps, readMps], ["LP", writeLp, readLp]]) {
  const roundTrip = (problem) => {
    let text = "";
    write(problem, (piece) => text += piece);
    return read(new Source("written", text));
  };

  Deno.test(`a problem written as ${format} has the same optimum`, () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed),
        problem = randomProblem(random, random(0, 4), random(0, 2)),
        copy = roundTrip(problem);
      const sign = copy.maximise === problem.maximise ? 1 : -1,
        optimum = exactOptimum(problem),
        found = sign * exactOptimum(copy);
      assert.ok(found === optimum || Math.abs(found - optimum) < 1e-9, `seed ${seed}: ${found}, not ${optimum}`);
    }
  });

  Deno.test(`names that ${format} cannot hold are replaced by distinct ones, and numbers keep every digit`, () => {
    const columnNames = ["good", "two words", "two_words", "end", "1st", "e5", "good", "C9", "", "é", "cost"];
    const columns = columnNames.map((_, j) => [1 / (j + 3), -1e-7 / 3, 1e15 / 7]);
    const problem = { ...problemOf(columns, [[0.1, [Math.PI], 0.3]]), columnNames, rowNames: ["cost"] },
      copy = roundTrip(problem);
    assert.equal(new Set(copy.columnNames).size, columnNames.length);
    assert.deepEqual([0, 2, 7].map((j) => copy.columnNames[j]), ["good", "two_words", "C9"]);
    assert.deepEqual([copy.cost, copy.lower, copy.upper], [problem.cost, problem.lower, problem.upper]);
    assert.deepEqual([copy.rowLower[0], copy.coefficient[0], copy.rowUpper.at(-1)], [0.1, Math.PI, 0.3]);
  });
}
