// `spelter types MODEL`: writes TypeScript types for what the model still needs, and for its solutions.

import { check } from "../check/mod.ts";
import { writeTypes } from "../output/typescript.ts";
import { readModelFiles } from "./inputs.ts";
import type { Session } from "./session.ts";

export async function runTypes(session: Session): Promise<void> {
  const { inputs } = await readModelFiles(session);
  session.output.write(writeTypes(check({ ...inputs, requireData: false }), inputs.models[0].name));
}
