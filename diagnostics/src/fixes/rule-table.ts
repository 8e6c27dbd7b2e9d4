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
import { TYPE_RULES } from "./rules/types-table";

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
  ...TYPE_RULES,
];
