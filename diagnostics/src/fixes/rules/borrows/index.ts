import type { FixRule } from "../../fix";
import { borrowLater } from "./borrow-later";
import { borrowMutably } from "./borrow-mutably";
import { cellInSharedPointer } from "./cell-in-shared-pointer";
import { copyOut } from "./copy-out";
import { copyPackedField } from "./copy-packed-field";
import { hoistValue } from "./hoist-value";
import { loopByIndex } from "./loop-by-index";
import { loopOverCopy } from "./loop-over-copy";
import { makeMutable } from "./make-mutable";
import { needlessMutableBorrow } from "./needless-mutable-borrow";
import { retainInsteadOfLoop } from "./retain-instead-of-loop";
import { splitSlice } from "./split-slice";
import { swapElements } from "./swap-elements";
import { testThenBorrow } from "./test-then-borrow";
import { useBeforeConflict } from "./use-before-conflict";
import { writeToMap } from "./write-to-map";

export const BORROW_RULES: readonly FixRule[] = [
  makeMutable,
  borrowMutably,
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
  copyPackedField,
  splitSlice,
];
