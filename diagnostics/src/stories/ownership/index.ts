import type { Tellers } from "../scene";
import { tellBorrowConflict } from "./borrow-conflict";
import { tellChangedInGuard } from "./changed-in-guard";
import { tellChangeThroughShared, tellClosureExceedsBound, tellNotMutable } from "./changes";
import { tellDroppedWhileBorrowed, tellHeldAcrossYield } from "./dropped-while-borrowed";
import { tellCaptureEscapes, tellClosureOutlives, tellHiddenLifetime, tellReturnsLocal } from "./escapes";
import { tellLifetimeTooShort, tellParameterTooShort } from "./lifetime-too-short";
import { tellMoveOut } from "./move-out";
import { tellUninitialized } from "./uninitialized";
import { tellUseAfterMove } from "./use-after-move";

export const OWNERSHIP_TELLERS: Tellers = {
  "use-after-move": tellUseAfterMove,
  "move-out": tellMoveOut,
  "closure-exceeds-bound": tellClosureExceedsBound,
  "borrow-conflict": tellBorrowConflict,
  "not-mutable": tellNotMutable,
  "change-through-shared": tellChangeThroughShared,
  "changed-in-guard": tellChangedInGuard,
  uninitialized: tellUninitialized,
  "dropped-while-borrowed": tellDroppedWhileBorrowed,
  "held-across-yield": tellHeldAcrossYield,
  "returns-local": tellReturnsLocal,
  "closure-outlives": tellClosureOutlives,
  "capture-escapes": tellCaptureEscapes,
  "lifetime-too-short": tellLifetimeTooShort,
  "parameter-too-short": tellParameterTooShort,
  "hidden-lifetime": tellHiddenLifetime,
};
