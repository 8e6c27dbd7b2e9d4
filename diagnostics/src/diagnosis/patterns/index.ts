import { emptyRange } from "./empty-range";
import { missingArms } from "./missing-arms";
import { notASlice } from "./not-a-slice";
import { patternLength } from "./pattern-length";
import { refutablePattern } from "./refutable-pattern";
import { repeatedName } from "./repeated-name";
import { unevenAlternatives } from "./uneven-alternatives";
import { unmatchableValue } from "./unmatchable-value";

export const PATTERN_READERS = [
  emptyRange,
  missingArms,
  notASlice,
  patternLength,
  refutablePattern,
  repeatedName,
  unevenAlternatives,
  unmatchableValue,
] as const;
