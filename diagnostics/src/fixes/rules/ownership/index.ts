import type { FixRule } from "../../fix";
import { borrowContents } from "./borrow-contents";
import { borrowInChain } from "./borrow-in-chain";
import { borrowInLoop } from "./borrow-in-loop";
import { borrowInPattern } from "./borrow-in-pattern";
import { borrowInsteadOfMove } from "./borrow-instead-of-move";
import { borrowParameter, borrowParameterForReference } from "./borrow-parameter";
import { borrowReceiver } from "./borrow-receiver";
import { borrowTheChoice } from "./borrow-the-choice";
import { cloneForClosure } from "./clone-for-closure";
import { cloneValue } from "./clone-value";
import { closureKind } from "./closure-kind";
import { compareByReference } from "./compare-by-reference";
import { deriveCopy } from "./derive-copy";
import { drainInLoop } from "./drain-in-loop";
import { dropLater } from "./drop-later";
import { keepReturnedValue } from "./keep-returned-value";
import { moveClosure } from "./move-closure";
import { moveLater } from "./move-later";
import { optionalField } from "./optional-field";
import { readSharedCell } from "./read-shared-cell";
import { reborrow } from "./reborrow";
import { shareWithArc } from "./share-with-arc";
import { takeAndRefill } from "./take-and-refill";
import { takeFromPlace } from "./take-from-place";
import { useBeforeMove } from "./use-before-move";

export const OWNERSHIP_RULES: readonly FixRule[] = [
  keepReturnedValue,
  compareByReference,
  takeAndRefill,
  reborrow,
  borrowInLoop,
  borrowInChain,
  borrowInPattern,
  borrowInsteadOfMove,
  borrowTheChoice,
  borrowContents,
  takeFromPlace,
  drainInLoop,
  borrowParameter,
  borrowParameterForReference,
  borrowReceiver,
  closureKind,
  moveClosure,
  cloneForClosure,
  shareWithArc,
  useBeforeMove,
  moveLater,
  deriveCopy,
  cloneValue,
  dropLater,
  optionalField,
  readSharedCell,
];
