import type { FixRule } from "../../fix";
import { compareInGuard } from "./compare-in-guard";
import { emptyRange } from "./empty-range";
import { patternLength } from "./pattern-length";
import { refutablePattern } from "./refutable-pattern";
import { repeatedName } from "./repeated-name";
import { unusedInAlternative } from "./unused-in-alternative";

export const PATTERN_RULES: readonly FixRule[] = [
  compareInGuard,
  emptyRange,
  patternLength,
  refutablePattern,
  repeatedName,
  unusedInAlternative,
];
