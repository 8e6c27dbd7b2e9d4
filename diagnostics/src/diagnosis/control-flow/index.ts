import { functionCaptures } from "./function-captures";
import { missingLabel } from "./missing-label";
import { strayExit } from "./stray-exit";
import { uninitialized } from "./uninitialized";

export const CONTROL_FLOW_READERS = [strayExit, missingLabel, functionCaptures, uninitialized] as const;
