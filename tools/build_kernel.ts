// Compiles wasm/ into the kernel that ships. With --debug, into build/debug.wasm instead, with every assertion on.

import asc from "assemblyscript/asc";
import { Buffer } from "node:buffer";

const debug = Deno.args.includes("--debug");
const target = debug ? "build/debug.wasm" : "wasm/kernel.wasm";
const common = ["wasm/kernel.ts", "--outFile", target, "--runtime", "stub", "--enable", "simd"];
const release = ["-O3", "--noAssert", "--uncheckedBehavior", "always", "--use", "abort="];

const { error, stderr } = await asc.main([...common, ...debug ? ["--debug", "-O1"] : release]);
if (error) {
  console.error(stderr.toString());
  Deno.exit(1);
}
if (!debug) {
  const base64 = Buffer.from(Deno.readFileSync(target)).toString("base64");
  Deno.writeTextFileSync(
    "src/solve/kernel.generated.js",
    `// Generated from wasm/ by \`deno task build\`.\n/** @type {string} */\nexport const KERNEL_BASE64 = "${base64}";\n`,
  );
}
