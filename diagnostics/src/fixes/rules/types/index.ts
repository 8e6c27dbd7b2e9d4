import type { FixRule } from "../../fix";
import { annotations } from "./annotations";
import { borrowedContents } from "./borrowed-contents";
import { casts } from "./casts";
import { closureSignature } from "./closure-signature";
import { collections } from "./collections";
import { concatenation } from "./concatenation";
import { writtenType } from "./declared-type";
import { functionPointer } from "./function-pointer";
import { itemType } from "./item-type";
import { missingBorrow } from "./missing-borrow";
import { missingDereference } from "./missing-dereference";
import { missingEnumerate } from "./missing-enumerate";
import { missingIterator } from "./missing-iterator";
import { missingNone } from "./missing-none";
import { missingOk } from "./missing-ok";
import { missingType } from "./missing-type";
import { mixedTypes } from "./mixed-types";
import { needlessDereference } from "./needless-dereference";
import { needlessQuestionMark } from "./needless-question-mark";
import { numberAsCondition } from "./number-as-condition";
import { numbers } from "./numbers";
import { operands } from "./operands";
import { optionOrResult } from "./option-or-result";
import { ownConversion } from "./own-conversion";
import { questionMark } from "./question-mark";
import { receiverType } from "./receiver-type";
import { recursiveType } from "./recursive-type";
import { returnType } from "./return-type";
import { secondParameter } from "./second-parameter";
import { shadowing } from "./shadowing";
import { straySemicolon } from "./stray-semicolon";
import { stringIndex } from "./string-index";
import { strings } from "./strings";
import { tupleLength } from "./tuple-length";
import { unsized } from "./unsized";
import { unwantedValue } from "./unwanted-value";
import { wholeDivision } from "./whole-division";
import { wrappers } from "./wrappers";

export const TYPE_RULES: readonly FixRule[] = [
  questionMark,
  needlessQuestionMark,
  missingBorrow,
  missingDereference,
  borrowedContents,
  operands,
  strings,
  numbers,
  numberAsCondition,
  wrappers,
  collections,
  ownConversion,
  annotations,
  casts,
  closureSignature,
  concatenation,
  writtenType,
  functionPointer,
  itemType,
  missingEnumerate,
  missingIterator,
  missingNone,
  missingOk,
  missingType,
  mixedTypes,
  needlessDereference,
  optionOrResult,
  receiverType,
  recursiveType,
  returnType,
  secondParameter,
  shadowing,
  straySemicolon,
  stringIndex,
  tupleLength,
  unsized,
  unwantedValue,
  wholeDivision,
];
