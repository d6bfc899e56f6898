// Reads the public items of stdlib/, with their signatures and doc comments, for the reference page and its tests.

import { Source } from "../src/source/source.ts";
import { parseItems } from "../src/syntax/parse_item.ts";
import type { Declaration, FunctionItem } from "../src/syntax/tree.ts";

export interface LibraryItem {
  /** The file's name, as a model includes it. */
  readonly file: string;
  readonly name: string;
  /** On one line, without annotations or a body. */
  readonly signature: string;
  readonly doc: string | undefined;
}

const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");

function signatureOf(item: Declaration | FunctionItem): string {
  const end = (item.annotations[0] ?? (item.kind === "function" ? item.body : item.value))?.start ?? item.end;
  const text = oneLine(item.source.text.slice(item.start, end)).replace(/ (::|=)[ (]*$/, "");
  return text.replace("( ", "(").replace(" )", ")").replaceAll("array [", "array[");
}

/** The doc comment that ends the text between two items. */
function docOf(gap: string): string | undefined {
  const comment = /\/\*\*([^]*)\*\/\s*$/.exec(gap);
  return comment ? oneLine(comment[1].replace(/^ \*/gm, "")) : undefined;
}

/** The items of a folder of stdlib/. A name that starts with `mzn_` is private unless it has a doc comment. */
export function publicItems(folder: string): LibraryItem[] {
  const url = new URL(`../stdlib/${folder}/`, import.meta.url);
  return [...Deno.readDirSync(url)].map(({ name }) => name).sort().flatMap((file) => {
    const text = Deno.readTextFileSync(new URL(file, url)), items = parseItems(new Source(file, text));
    return items.flatMap((item, i) => {
      if (item.kind !== "function" && item.kind !== "declaration") return [];
      const doc = docOf(text.slice(items[i - 1]?.end ?? 0, item.start));
      return item.name.startsWith("mzn_") && !doc ? [] : [{ file, name: item.name, signature: signatureOf(item), doc }];
    });
  });
}
