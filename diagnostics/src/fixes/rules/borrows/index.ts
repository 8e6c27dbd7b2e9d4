import type { FixRule } from "../../fix";
import { borrowAgain } from "./borrow-again";
import { borrowDisjoint } from "./borrow-disjoint";
import { borrowInArm } from "./borrow-in-arm";
import { borrowLater } from "./borrow-later";
import { borrowMutably } from "./borrow-mutably";
import { borrowTheCell } from "./borrow-the-cell";
import { borrowWhenLeaving } from "./borrow-when-leaving";
import { cellInField } from "./cell-in-field";
import { cellInSharedPointer } from "./cell-in-shared-pointer";
import { computeBeforeEntry } from "./compute-before-entry";
import { copyOut } from "./copy-out";
import { copyPackedField } from "./copy-packed-field";
import { dropEarly } from "./drop-early";
import { endGuardFirst } from "./end-guard-first";
import { hoistValue } from "./hoist-value";
import { inlineAccessor } from "./inline-accessor";
import { loopByIndex } from "./loop-by-index";
import { loopOverCopy } from "./loop-over-copy";
import { makeMutable } from "./make-mutable";
import { needlessMutableBorrow } from "./needless-mutable-borrow";
import { openOnce } from "./open-once";
import { readBeforeBorrow } from "./read-before-borrow";
import { retainInsteadOfLoop } from "./retain-instead-of-loop";
import { shadowTheOwner } from "./shadow-the-owner";
import { shareBetweenClosures } from "./share-between-closures";
import { splitSlice } from "./split-slice";
import { swapElements } from "./swap-elements";
import { takeAndRestore } from "./take-and-restore";
import { takeOnlyFields } from "./take-only-fields";
import { testBeforeFallback } from "./test-before-fallback";
import { useBeforeConflict } from "./use-before-conflict";
import { useEntry } from "./use-entry";
import { writeToMap } from "./write-to-map";

export const BORROW_RULES: readonly FixRule[] = [
  makeMutable,
  borrowMutably,
  borrowTheCell,
  needlessMutableBorrow,
  swapElements,
  retainInsteadOfLoop,
  useEntry,
  borrowInArm,
  openOnce,
  dropEarly,
  hoistValue,
  readBeforeBorrow,
  useBeforeConflict,
  borrowLater,
  borrowWhenLeaving,
  testBeforeFallback,
  endGuardFirst,
  copyOut,
  shadowTheOwner,
  inlineAccessor,
  loopByIndex,
  borrowAgain,
  takeOnlyFields,
  computeBeforeEntry,
  loopOverCopy,
  takeAndRestore,
  writeToMap,
  cellInSharedPointer,
  cellInField,
  shareBetweenClosures,
  copyPackedField,
  splitSlice,
  borrowDisjoint,
];
