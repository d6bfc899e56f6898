// Packs stdlib/ into one module: each file's text without comments, and an index from each name to its items, so that
// a run parses only what its model reaches.

import { ModelError } from "../src/source/diagnostic.ts";
import { Source } from "../src/source/source.ts";
import { Lexer } from "../src/syntax/lexer.ts";
import { parseItems } from "../src/syntax/parse_item.ts";
import type { Item } from "../src/syntax/tree.ts";

function listFiles(folder: string): string[] {
  return [...Deno.readDirSync(`stdlib/${folder}`)].flatMap(({ name, isDirectory }) =>
    isDirectory ? listFiles(`${folder}${name}/`) : name.endsWith(".mzn") ? [folder + name] : []
  ).sort();
}

/** An item's tokens on one line, with a space only where there was some. */
function squeeze({ source, start, end }: Item): string {
  const depths: number[] = [];
  let text = "";
  for (const lexer = new Lexer(source, start); lexer.start < end && !lexer.at("#end"); lexer.next()) {
    if (lexer.at("(") && depths.length > 0) depths[depths.length - 1]++;
    if (lexer.at(")") && depths.length > 0 && depths[depths.length - 1]-- === 0) depths.pop(), lexer.resumeString();
    if (lexer.at("#stringPart")) depths.push(0);
    text += (text && lexer.start > lexer.previousEnd ? " " : "") + source.text.slice(lexer.start, lexer.end);
  }
  return `${text};\n`;
}

const paths = listFiles(""), places = new Map<string, string[]>(), files: string[] = [];
let text = "";
try {
  for (const [file, path] of paths.entries()) {
    const includes: string[] = [], offset = text.length;
    for (const item of parseItems(new Source(`stdlib/${path}`, Deno.readTextFileSync(`stdlib/${path}`)))) {
      if (item.kind === "include") includes.push(item.file);
      else if (item.kind === "function" || item.kind === "declaration" || item.kind === "alias") {
        places.set(item.name, [...places.get(item.name) ?? [], `${file}:${text.length - offset}`]);
        text += squeeze(item);
      } else throw new Error(`stdlib/${path}: a library file cannot hold a ${item.kind} item`);
    }
    files.push([path, offset, text.length, ...includes].join(" "));
  }
} catch (error) {
  console.error(error instanceof ModelError ? error.message : error);
  Deno.exit(1);
}

const names = [...places].map(([name, list]) => `${name} ${list.join(" ")}`).join("\n");
const constant = (name: string, value: string): string =>
  `/** @type {string} */\nexport const ${name} = ${JSON.stringify(value).replace(/[^ -~]/g, escapeUnit)};\n`;
const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
Deno.writeTextFileSync(
  "src/library/stdlib.generated.js",
  "// Generated from stdlib/ by `deno task build`.\n" +
    constant("FILES", files.join("\n")) + constant("NAMES", names) + constant("TEXT", text),
);
