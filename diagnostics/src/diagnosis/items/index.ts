import { bodilessPattern } from "./bodiless-pattern";
import { borrowedConstant } from "./borrowed-constant";
import { forbiddenWord } from "./forbidden-word";
import { foreignImpl } from "./foreign-impl";
import { impossibleCopy } from "./impossible-copy";
import { invalidReceiver } from "./invalid-receiver";
import { malformedAttribute } from "./malformed-attribute";
import { misplacedAttribute } from "./misplaced-attribute";
import { misplacedImplTrait } from "./misplaced-impl-trait";
import { missingRepr } from "./missing-repr";
import { notConstant } from "./not-constant";
import { partialDrop } from "./partial-drop";
import { strayDocComment } from "./stray-doc-comment";
import { unexpectedToken } from "./unexpected-token";
import { unsizedReceiver } from "./unsized-receiver";
import { unterminated } from "./unterminated";
import { unusedParameter } from "./unused-parameter";
import { wrongGenericArguments } from "./wrong-generic-arguments";

export const ITEM_READERS = [
  bodilessPattern,
  borrowedConstant,
  forbiddenWord,
  foreignImpl,
  impossibleCopy,
  invalidReceiver,
  malformedAttribute,
  misplacedAttribute,
  misplacedImplTrait,
  missingRepr,
  notConstant,
  partialDrop,
  strayDocComment,
  unexpectedToken,
  unsizedReceiver,
  unterminated,
  unusedParameter,
  wrongGenericArguments,
] as const;
