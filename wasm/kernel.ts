// The kernel's exports: all that the host can call.

export { allocate, release } from "./base/memory";
export { satAddClause, satAssume, satCoreLiteral, satCoreSize, satIsTrue, satReserve, satStep } from "./sat/solver";
export { cpBound, cpCounter, cpSolution, cpStart, cpStep, cpWitness } from "./cp/exports";
