/**
 * The `spelter` command under Deno: `deno run -A src/cli/main.ts model.mzn`.
 * @module
 */

import { runCommand } from "./command.ts";
import { DENO_HOST } from "./deno_host.ts";

Deno.exit(await runCommand(Deno.args, DENO_HOST));
