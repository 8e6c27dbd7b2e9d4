import type { FixRule } from "../../fix";
import { annotations } from "./annotations";
import { casts } from "./casts";
import { closureSignature } from "./closure-signature";
import { collections } from "./collections";
import { concatenation } from "./concatenation";
import { writtenType } from "./declared-type";
import { dereference } from "./dereference";
import { errorConversion } from "./error-conversion";
import { fractions } from "./fractions";
import { iteration } from "./iteration";
import { missingNone } from "./missing-none";
import { missingOk } from "./missing-ok";
import { missingType } from "./missing-type";
import { numbers } from "./numbers";
import { operands } from "./operands";
import { optionOrResult } from "./option-or-result";
import { ownConversion } from "./own-conversion";
import { questionMark } from "./question-mark";
import { receiverType } from "./receiver-type";
import { recursiveType } from "./recursive-type";
import { references } from "./references";
import { returnType } from "./return-type";
import { secondParameter } from "./second-parameter";
import { semicolons } from "./semicolons";
import { shadowing } from "./shadowing";
import { stringIndex } from "./string-index";
import { strings } from "./strings";
import { traitObjects } from "./trait-objects";
import { tupleLength } from "./tuple-length";
import { unsized } from "./unsized";
import { wrappers } from "./wrappers";

export const TYPE_RULES: readonly FixRule[] = [
  questionMark,
  references,
  operands,
  strings,
  numbers,
  wrappers,
  collections,
  ownConversion,
  annotations,
  casts,
  closureSignature,
  concatenation,
  writtenType,
  dereference,
  errorConversion,
  fractions,
  iteration,
  missingOk,
  missingType,
  missingNone,
  optionOrResult,
  receiverType,
  recursiveType,
  returnType,
  semicolons,
  shadowing,
  secondParameter,
  stringIndex,
  traitObjects,
  tupleLength,
  unsized,
];
