import type { FixRule } from "../../fix";
import { exitWithoutLoop } from "./exit-without-loop";
import { functionCaptures } from "./function-captures";
import { initialiseWhole } from "./initialise-whole";
import { loopLabel } from "./loop-label";

export const CONTROL_FLOW_RULES: readonly FixRule[] = [exitWithoutLoop, functionCaptures, initialiseWhole, loopLabel];
