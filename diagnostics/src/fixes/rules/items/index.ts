import type { FixRule } from "../../fix";
import { attributeForms } from "./attribute-forms";
import { bodilessPatterns } from "./bodiless-patterns";
import { borrowedConstant } from "./borrowed-constant";
import { boxedReceiver } from "./boxed-receiver";
import { constantCall } from "./constant-call";
import { docComments } from "./doc-comments";
import { dropBounds } from "./drop-bounds";
import { foreignImpl } from "./foreign-impl";
import { genericArguments } from "./generic-arguments";
import { genericParameters } from "./generic-parameters";
import { impossibleCopy } from "./impossible-copy";
import { invalidReceiver } from "./invalid-receiver";
import { misplacedAttribute } from "./misplaced-attribute";
import { misplacedImplTrait } from "./misplaced-impl-trait";
import { missingRepr } from "./missing-repr";
import { missingSemicolon } from "./missing-semicolon";
import { needlessWords } from "./needless-words";
import { strayMember } from "./stray-member";
import { structLiteral } from "./struct-literal";
import { unterminated } from "./unterminated";
import { variableLength } from "./variable-length";

export const ITEM_RULES: readonly FixRule[] = [
  attributeForms,
  bodilessPatterns,
  borrowedConstant,
  boxedReceiver,
  constantCall,
  docComments,
  dropBounds,
  foreignImpl,
  genericArguments,
  genericParameters,
  impossibleCopy,
  invalidReceiver,
  misplacedAttribute,
  misplacedImplTrait,
  missingRepr,
  missingSemicolon,
  needlessWords,
  strayMember,
  structLiteral,
  unterminated,
  variableLength,
];
