import type { FixRule } from "../fix";
import { asynchrony } from "./items/asynchrony";
import { attributeForms } from "./items/attribute-forms";
import { bodilessPatterns } from "./items/bodiless-patterns";
import { constants } from "./items/constants";
import { docComments } from "./items/doc-comments";
import { dropBounds } from "./items/drop-bounds";
import { foreignImpl } from "./items/foreign-impl";
import { genericArguments } from "./items/generic-arguments";
import { genericParameters } from "./items/generic-parameters";
import { impossibleCopy } from "./items/impossible-copy";
import { misplacedAttribute } from "./items/misplaced-attribute";
import { misplacedImplTrait } from "./items/misplaced-impl-trait";
import { missingSemicolon } from "./items/missing-semicolon";
import { needlessWords } from "./items/needless-words";
import { receivers } from "./items/receivers";
import { strayMember } from "./items/stray-member";
import { structLiteral } from "./items/struct-literal";
import { unterminated } from "./items/unterminated";
import { duplicates } from "./names/duplicates";
import { imports } from "./names/imports";
import { missingLet } from "./names/missing-let";
import { missingMod } from "./names/missing-mod";
import { missingSelf } from "./names/missing-self";
import { otherLanguages } from "./names/other-languages";
import { paths } from "./names/paths";
import { spelling } from "./names/spelling";
import { visibility } from "./names/visibility";
import { missingArguments } from "./scaffolds/missing-arguments";
import { missingArms } from "./scaffolds/missing-arms";
import { missingFields } from "./scaffolds/missing-fields";
import { missingFunction } from "./scaffolds/missing-function";
import { missingItems } from "./scaffolds/missing-items";
import { unwrap } from "./scaffolds/unwrap";
import { associatedTypes } from "./traits/associated-types";
import { borrowedBound } from "./traits/borrowed-bound";
import { bounds } from "./traits/bounds";
import { derives } from "./traits/derives";
import { display } from "./traits/display";
import { operatorAssignment } from "./traits/operator-assignment";
import { resultReturn } from "./traits/result-return";
import { threadSafety } from "./traits/thread-safety";
import { traitSignature } from "./traits/trait-signature";
import { annotations } from "./types/annotations";
import { casts } from "./types/casts";
import { closureSignature } from "./types/closure-signature";
import { collections } from "./types/collections";
import { concatenation } from "./types/concatenation";
import { writtenType } from "./types/declared-type";
import { dereference } from "./types/dereference";
import { fractions } from "./types/fractions";
import { iteration } from "./types/iteration";
import { missingOk } from "./types/missing-ok";
import { numbers } from "./types/numbers";
import { operands } from "./types/operands";
import { questionMark } from "./types/question-mark";
import { receiverType } from "./types/receiver-type";
import { recursiveType } from "./types/recursive-type";
import { references } from "./types/references";
import { returnType } from "./types/return-type";
import { semicolons } from "./types/semicolons";
import { shadowing } from "./types/shadowing";
import { strings } from "./types/strings";
import { traitObjects } from "./types/trait-objects";
import { tupleLength } from "./types/tuple-length";
import { unsized } from "./types/unsized";
import { wrappers } from "./types/wrappers";

export const TYPE_RULES: readonly FixRule[] = [
  questionMark,
  references,
  operands,
  strings,
  numbers,
  wrappers,
  collections,
  derives,
  spelling,
  imports,
  annotations,
  casts,
  closureSignature,
  concatenation,
  writtenType,
  dereference,
  fractions,
  iteration,
  missingOk,
  receiverType,
  recursiveType,
  returnType,
  semicolons,
  shadowing,
  traitObjects,
  tupleLength,
  unsized,
  associatedTypes,
  borrowedBound,
  bounds,
  display,
  operatorAssignment,
  resultReturn,
  threadSafety,
  traitSignature,
  duplicates,
  missingLet,
  missingMod,
  missingSelf,
  otherLanguages,
  paths,
  visibility,
  missingArguments,
  missingArms,
  missingFields,
  missingFunction,
  missingItems,
  unwrap,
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
