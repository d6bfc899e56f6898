// The kernel's exports: all that the host can call.

export { allocate, release } from "./base/memory";
export { satAddClause, satAssume, satCoreLiteral, satCoreSize, satIsTrue, satReserve, satStep } from "./sat/solver";
export { cpBound, cpCounter, cpSolution, cpStart, cpStep, cpWitness } from "./cp/exports";
export { linearLoad, linearWork, lpDuals, lpInfeasibilityProof, lpPivots } from "./lp/exports";
export { lpStart, lpStep, lpUnboundedRay, lpValues } from "./lp/exports";
export { mipBound, mipCuts, mipNodes, mipPivots, mipRestarts } from "./mip/exports";
export { mipSolutionCount, mipStart, mipStep, mipValues } from "./mip/exports";
export { intervalBound, intervalLoad, intervalNodes, intervalStep, intervalValues } from "./interval/exports";
