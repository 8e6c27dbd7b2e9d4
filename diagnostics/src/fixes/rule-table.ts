import type { FixRule } from "./fix";
import { borrowLater } from "./rules/borrows/borrow-later";
import { cellInSharedPointer } from "./rules/borrows/cell-in-shared-pointer";
import { copyOut } from "./rules/borrows/copy-out";
import { copyPackedField } from "./rules/borrows/copy-packed-field";
import { hoistValue } from "./rules/borrows/hoist-value";
import { loopByIndex } from "./rules/borrows/loop-by-index";
import { loopOverCopy } from "./rules/borrows/loop-over-copy";
import { makeMutable } from "./rules/borrows/make-mutable";
import { needlessMutableBorrow } from "./rules/borrows/needless-mutable-borrow";
import { retainInsteadOfLoop } from "./rules/borrows/retain-instead-of-loop";
import { splitSlice } from "./rules/borrows/split-slice";
import { swapElements } from "./rules/borrows/swap-elements";
import { testThenBorrow } from "./rules/borrows/test-then-borrow";
import { useBeforeConflict } from "./rules/borrows/use-before-conflict";
import { writeToMap } from "./rules/borrows/write-to-map";
import { exitWithoutLoop } from "./rules/control-flow/exit-without-loop";
import { functionCaptures } from "./rules/control-flow/function-captures";
import { initialiseWhole } from "./rules/control-flow/initialise-whole";
import { loopLabel } from "./rules/control-flow/loop-label";
import { asynchrony } from "./rules/items/asynchrony";
import { attributeForms } from "./rules/items/attribute-forms";
import { bodilessPatterns } from "./rules/items/bodiless-patterns";
import { constants } from "./rules/items/constants";
import { docComments } from "./rules/items/doc-comments";
import { dropBounds } from "./rules/items/drop-bounds";
import { foreignImpl } from "./rules/items/foreign-impl";
import { genericArguments } from "./rules/items/generic-arguments";
import { genericParameters } from "./rules/items/generic-parameters";
import { impossibleCopy } from "./rules/items/impossible-copy";
import { misplacedAttribute } from "./rules/items/misplaced-attribute";
import { misplacedImplTrait } from "./rules/items/misplaced-impl-trait";
import { missingSemicolon } from "./rules/items/missing-semicolon";
import { needlessWords } from "./rules/items/needless-words";
import { receivers } from "./rules/items/receivers";
import { strayMember } from "./rules/items/stray-member";
import { structLiteral } from "./rules/items/struct-literal";
import { unterminated } from "./rules/items/unterminated";
import { bindTemporary } from "./rules/lifetimes/bind-temporary";
import { closureAnnotation } from "./rules/lifetimes/closure-annotation";
import { connectLifetimes } from "./rules/lifetimes/connect-lifetimes";
import { connectResult } from "./rules/lifetimes/connect-result";
import { consumeTheCollection } from "./rules/lifetimes/consume-the-collection";
import { lifetimeInBound } from "./rules/lifetimes/lifetime-in-bound";
import { lifetimeOnType } from "./rules/lifetimes/lifetime-on-type";
import { lifetimesOfTrait } from "./rules/lifetimes/lifetimes-of-trait";
import { liftBinding } from "./rules/lifetimes/lift-binding";
import { misdeclaredLifetime } from "./rules/lifetimes/misdeclared-lifetime";
import { outliveReceiver } from "./rules/lifetimes/outlive-receiver";
import { ownForClosure } from "./rules/lifetimes/own-for-closure";
import { ownTheField } from "./rules/lifetimes/own-the-field";
import { returnOwned } from "./rules/lifetimes/return-owned";
import { storeOwned } from "./rules/lifetimes/store-owned";
import { duplicates } from "./rules/names/duplicates";
import { functionAsMethod } from "./rules/names/function-as-method";
import { imports } from "./rules/names/imports";
import { macroScope } from "./rules/names/macro-scope";
import { missingLet } from "./rules/names/missing-let";
import { missingMod } from "./rules/names/missing-mod";
import { missingParameter } from "./rules/names/missing-parameter";
import { missingSelf } from "./rules/names/missing-self";
import { otherLanguages } from "./rules/names/other-languages";
import { paths } from "./rules/names/paths";
import { spelling } from "./rules/names/spelling";
import { visibility } from "./rules/names/visibility";
import { borrowContents } from "./rules/ownership/borrow-contents";
import { borrowInLoop } from "./rules/ownership/borrow-in-loop";
import { borrowInPattern } from "./rules/ownership/borrow-in-pattern";
import { borrowInsteadOfMove } from "./rules/ownership/borrow-instead-of-move";
import { borrowParameter } from "./rules/ownership/borrow-parameter";
import { borrowReceiver } from "./rules/ownership/borrow-receiver";
import { cloneForClosure } from "./rules/ownership/clone-for-closure";
import { cloneValue } from "./rules/ownership/clone-value";
import { closureKind } from "./rules/ownership/closure-kind";
import { compareByReference } from "./rules/ownership/compare-by-reference";
import { deriveCopy } from "./rules/ownership/derive-copy";
import { drainInLoop } from "./rules/ownership/drain-in-loop";
import { dropLater } from "./rules/ownership/drop-later";
import { keepReturnedValue } from "./rules/ownership/keep-returned-value";
import { moveClosure } from "./rules/ownership/move-closure";
import { shareWithArc } from "./rules/ownership/share-with-arc";
import { takeFromPlace } from "./rules/ownership/take-from-place";
import { useBeforeMove } from "./rules/ownership/use-before-move";
import { compareInGuard } from "./rules/patterns/compare-in-guard";
import { emptyRange } from "./rules/patterns/empty-range";
import { patternLength } from "./rules/patterns/pattern-length";
import { refutablePattern } from "./rules/patterns/refutable-pattern";
import { repeatedName } from "./rules/patterns/repeated-name";
import { unusedInAlternative } from "./rules/patterns/unused-in-alternative";
import { missingArguments } from "./rules/scaffolds/missing-arguments";
import { missingArms } from "./rules/scaffolds/missing-arms";
import { missingFields } from "./rules/scaffolds/missing-fields";
import { missingFunction } from "./rules/scaffolds/missing-function";
import { missingItems } from "./rules/scaffolds/missing-items";
import { unwrap } from "./rules/scaffolds/unwrap";
import { associatedTypes } from "./rules/traits/associated-types";
import { borrowedBound } from "./rules/traits/borrowed-bound";
import { bounds } from "./rules/traits/bounds";
import { derives } from "./rules/traits/derives";
import { display } from "./rules/traits/display";
import { fieldwiseOperator } from "./rules/traits/fieldwise-operator";
import { operatorAssignment } from "./rules/traits/operator-assignment";
import { resultReturn } from "./rules/traits/result-return";
import { threadSafety } from "./rules/traits/thread-safety";
import { traitSignature } from "./rules/traits/trait-signature";
import { unnamedTrait } from "./rules/traits/unnamed-trait";
import { annotations } from "./rules/types/annotations";
import { casts } from "./rules/types/casts";
import { closureSignature } from "./rules/types/closure-signature";
import { collections } from "./rules/types/collections";
import { concatenation } from "./rules/types/concatenation";
import { writtenType } from "./rules/types/declared-type";
import { dereference } from "./rules/types/dereference";
import { errorConversion } from "./rules/types/error-conversion";
import { fractions } from "./rules/types/fractions";
import { iteration } from "./rules/types/iteration";
import { missingNone } from "./rules/types/missing-none";
import { missingOk } from "./rules/types/missing-ok";
import { missingType } from "./rules/types/missing-type";
import { numbers } from "./rules/types/numbers";
import { operands } from "./rules/types/operands";
import { optionOrResult } from "./rules/types/option-or-result";
import { ownConversion } from "./rules/types/own-conversion";
import { questionMark } from "./rules/types/question-mark";
import { receiverType } from "./rules/types/receiver-type";
import { recursiveType } from "./rules/types/recursive-type";
import { references } from "./rules/types/references";
import { returnType } from "./rules/types/return-type";
import { secondParameter } from "./rules/types/second-parameter";
import { semicolons } from "./rules/types/semicolons";
import { shadowing } from "./rules/types/shadowing";
import { stringIndex } from "./rules/types/string-index";
import { strings } from "./rules/types/strings";
import { traitObjects } from "./rules/types/trait-objects";
import { tupleLength } from "./rules/types/tuple-length";
import { unsized } from "./rules/types/unsized";
import { wrappers } from "./rules/types/wrappers";

/** Among proposals of one price and size, those of an earlier rule rank first. */
export const RULES: readonly FixRule[] = [
  keepReturnedValue,
  compareByReference,
  borrowInLoop,
  borrowInPattern,
  borrowInsteadOfMove,
  borrowContents,
  takeFromPlace,
  drainInLoop,
  borrowParameter,
  borrowReceiver,
  closureKind,
  moveClosure,
  cloneForClosure,
  shareWithArc,
  useBeforeMove,
  deriveCopy,
  cloneValue,
  makeMutable,
  needlessMutableBorrow,
  swapElements,
  retainInsteadOfLoop,
  hoistValue,
  useBeforeConflict,
  borrowLater,
  testThenBorrow,
  copyOut,
  loopByIndex,
  loopOverCopy,
  writeToMap,
  cellInSharedPointer,
  connectResult,
  lifetimeOnType,
  connectLifetimes,
  liftBinding,
  bindTemporary,
  consumeTheCollection,
  returnOwned,
  storeOwned,
  ownTheField,
  ownForClosure,
  dropLater,
  copyPackedField,
  splitSlice,
  closureAnnotation,
  lifetimeInBound,
  lifetimesOfTrait,
  misdeclaredLifetime,
  outliveReceiver,
  compareInGuard,
  emptyRange,
  patternLength,
  refutablePattern,
  repeatedName,
  unusedInAlternative,
  exitWithoutLoop,
  functionCaptures,
  initialiseWhole,
  loopLabel,
  questionMark,
  references,
  operands,
  strings,
  numbers,
  wrappers,
  collections,
  ownConversion,
  derives,
  spelling,
  imports,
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
  associatedTypes,
  borrowedBound,
  bounds,
  display,
  fieldwiseOperator,
  operatorAssignment,
  resultReturn,
  threadSafety,
  traitSignature,
  unnamedTrait,
  duplicates,
  functionAsMethod,
  macroScope,
  missingLet,
  missingMod,
  missingParameter,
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
