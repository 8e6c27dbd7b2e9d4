import type { FixRule } from "../../fix";
import { missingAsync } from "./missing-async";
import { recursiveAsync } from "./recursive-async";
import { threadSafety } from "./thread-safety";

export const CONCURRENCY_RULES: readonly FixRule[] = [missingAsync, recursiveAsync, threadSafety];
