// Builds the playground into static files, by default in build/playground. `spelter.js` there is the browser bundle.

import { bundle } from "./bundle.ts";

const EXAMPLES = {
  job_shop: "Job shop",
  salesman: "Travelling salesman",
  queens: "N queens",
  sudoku: "Sudoku",
  knapsack: "Knapsack",
  golfers: "Social golfers",
};
const API = "../mod.ts";

export async function buildPlayground(folder: string): Promise<void> {
  const read = Deno.readTextFileSync;
  const write = (name: string, text: string): void => Deno.writeTextFileSync(`${folder}/${name}`, text);
  Deno.mkdirSync(folder, { recursive: true });
  write("spelter.js", await bundle("browser.ts"));
  for (const name of ["main", "compiler_worker"]) {
    write(`${name}.js`, (await bundle(`playground/${name}.ts`, [API])).replaceAll(`"${API}"`, '"./spelter.js"'));
  }
  for (const name of ["index.html", "style.css"]) write(name, read(`playground/${name}`));
  const examples = Object.entries(EXAMPLES)
    .map(([name, title]) => ({ title, model: read(`examples/${name}.mzn`), data: read(`examples/${name}.dzn`) }));
  write("examples.json", JSON.stringify(examples));
}

if (import.meta.main) await buildPlayground(Deno.args[0] ?? "build/playground");
