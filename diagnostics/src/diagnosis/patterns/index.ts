import { emptyRange } from "./empty-range";
import { patternLength } from "./pattern-length";
import { refutablePattern } from "./refutable-pattern";
import { repeatedName } from "./repeated-name";
import { unevenAlternatives } from "./uneven-alternatives";
import { unmatchableValue } from "./unmatchable-value";

export const PATTERN_READERS = [
  refutablePattern,
  emptyRange,
  patternLength,
  unmatchableValue,
  repeatedName,
  unevenAlternatives,
] as const;
