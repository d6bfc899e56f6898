// Writes docs/library.md from the doc comments of stdlib/.

import { type LibraryItem, publicItems } from "./library_items.ts";

const INTRODUCTION = `# The library

Each name that a model can use. \`deno task build\` generates this page from the doc comments in \`stdlib/\`.

- [Global constraints](#global-constraints) need the include shown beside them. \`include "globals.mzn"\` brings all but
  the forms named for one type, such as \`member_int\`, and the files \`diversity.mzn\` and \`experimental.mzn\`.
  \`table\`, \`lex_less\`, \`lex_lesseq\`, the function \`count\`, and \`count_eq\` with its kin need no include.
- [Built-in names](#built-in-names) are always visible.

A global constraint checks its arguments and calls a predicate in \`stdlib/fzn/\`, such as \`fzn_cumulative\`, whose
body is the standard decomposition. A solver's folder in \`stdlib/solvers/\` replaces that file with one of the same
name. Each constraint also works negated and reified.`;

/** One entry for each name: its overloads, then what they mean. */
function entries(items: readonly LibraryItem[], level: string, showsIncludes: boolean): string[] {
  return [...Map.groupBy(items, (item) => item.name)].flatMap(([name, overloads]) => {
    const lines = overloads.flatMap(({ file, signature }, i) =>
      showsIncludes && file !== overloads[i - 1]?.file ? [`include "${file}";`, signature] : [signature]
    );
    const docs = new Set(overloads.flatMap(({ doc }) => doc ?? []));
    return [`${level} \`${name}\``, ...docs, ["```minizinc", ...lines, "```"].join("\n")];
  });
}

function titleOf(file: string): string {
  const words = file.replace(".mzn", "").replaceAll("_", " ").replace("flatzinc", "FlatZinc");
  return words[0].toUpperCase() + words.slice(1);
}

const globals = publicItems("globals").sort((a, b) => a.name < b.name ? -1 : Number(a.name > b.name));
const builtins = [...Map.groupBy(publicItems("core"), (item) => item.file)];
const blocks = [
  INTRODUCTION,
  "## Global constraints",
  ...entries(globals, "###", true),
  "## Built-in names",
  ...builtins.flatMap(([file, items]) => [`### ${titleOf(file)}`, ...entries(items, "####", false)]),
];
Deno.writeTextFileSync(new URL("../docs/library.md", import.meta.url), blocks.join("\n\n") + "\n");
