// Follows an entry point's imports.

import { assert } from "../assert.ts";

/** `needed` is a file that it must reach, which shows that the imports were followed. */
export function assertNoFrontEnd(entry, needed) {
  const reached = new Set([new URL(`../../${entry}`, import.meta.url).href]);
  for (const file of reached) {
    const imports = Deno.readTextFileSync(new URL(file)).matchAll(
      /^(?:import|export) (?!type)[^;]*?from "(.*?)"|import\("(.*?)"\)/gm,
    );
    for (const [, path, dynamic] of imports) reached.add(new URL(path ?? dynamic, file).href);
  }
  assert.ok([...reached].some((file) => file.endsWith(`/${needed}`)));
  assert.deepEqual([...reached].filter((file) => /\/src\/(syntax|check|core|flatten|flat|library)\//.test(file)), []);
}
