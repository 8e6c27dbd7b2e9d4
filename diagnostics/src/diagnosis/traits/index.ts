import { misplacedQuestionMark } from "./misplaced-question-mark";
import { missingTraitItems } from "./missing-trait-items";
import { notDynCompatible } from "./not-dyn-compatible";
import { traitAsType } from "./trait-as-type";
import { unmetBound } from "./unmet-bound";
import { wrongSignature } from "./wrong-signature";

export const TRAIT_READERS = [
  misplacedQuestionMark,
  missingTraitItems,
  notDynCompatible,
  traitAsType,
  unmetBound,
  wrongSignature,
] as const;
