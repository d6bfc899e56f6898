import { CONSTRAINT_CASES } from "./constraint_cases.ts";
import { agreesWithBruteForce } from "./harness.ts";

for (const [name, cases, fill] of CONSTRAINT_CASES) agreesWithBruteForce(name, cases, fill);
