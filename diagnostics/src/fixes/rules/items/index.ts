import type { FixRule } from "../../fix";
import { asynchrony } from "./asynchrony";
import { attributeForms } from "./attribute-forms";
import { bodilessPatterns } from "./bodiless-patterns";
import { constants } from "./constants";
import { docComments } from "./doc-comments";
import { dropBounds } from "./drop-bounds";
import { foreignImpl } from "./foreign-impl";
import { genericArguments } from "./generic-arguments";
import { genericParameters } from "./generic-parameters";
import { impossibleCopy } from "./impossible-copy";
import { misplacedAttribute } from "./misplaced-attribute";
import { misplacedImplTrait } from "./misplaced-impl-trait";
import { missingSemicolon } from "./missing-semicolon";
import { needlessWords } from "./needless-words";
import { receivers } from "./receivers";
import { strayMember } from "./stray-member";
import { structLiteral } from "./struct-literal";
import { unterminated } from "./unterminated";

export const ITEM_RULES: readonly FixRule[] = [
  asynchrony,
  attributeForms,
  bodilessPatterns,
  constants,
  docComments,
  dropBounds,
  foreignImpl,
  genericArguments,
  genericParameters,
  impossibleCopy,
  misplacedAttribute,
  misplacedImplTrait,
  missingSemicolon,
  needlessWords,
  receivers,
  strayMember,
  structLiteral,
  unterminated,
];
