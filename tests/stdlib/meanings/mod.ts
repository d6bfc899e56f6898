// The meaning of each global constraint. See ../cases.ts for the form of a row.

import { ARRAYS } from "./arrays.ts";
import { AUTOMATA } from "./automata.ts";
import { COUNTING } from "./counting.ts";
import { GRAPHS } from "./graphs.ts";
import { ORDERING } from "./ordering.ts";
import { SCHEDULING } from "./scheduling.ts";

export const MEANINGS = [...COUNTING, ...ORDERING, ...ARRAYS, ...AUTOMATA, ...SCHEDULING, ...GRAPHS];
