import type { Tellers } from "../scene";
import { tellBorrowConflict } from "./borrow-conflict";
import { tellChangedInGuard } from "./changed-in-guard";
import { tellChangeThroughShared, tellClosureExceedsBound, tellNotMutable } from "./changes";
import { withDesign } from "./design";
import { tellDroppedWhileBorrowed, tellHeldAcrossYield } from "./dropped-while-borrowed";
import { tellCaptureEscapes, tellClosureOutlives, tellHiddenLifetime, tellReturnsLocal } from "./escapes";
import { tellFutureNotSend } from "./future-not-send";
import { tellLifetimeTooShort, tellParameterTooShort } from "./lifetime-too-short";
import { tellMoveOut } from "./move-out";
import { tellNotGeneralEnough } from "./not-general-enough";
import { withSignature } from "./signature";
import { tellTypeTooShort } from "./type-too-short";
import { tellUninitialized } from "./uninitialized";
import { tellUseAfterMove } from "./use-after-move";

export const OWNERSHIP_TELLERS: Tellers = {
  "use-after-move": tellUseAfterMove,
  "move-out": tellMoveOut,
  "closure-exceeds-bound": tellClosureExceedsBound,
  "borrow-conflict": withDesign(withSignature(tellBorrowConflict)),
  "not-mutable": tellNotMutable,
  "change-through-shared": tellChangeThroughShared,
  "changed-in-guard": tellChangedInGuard,
  uninitialized: tellUninitialized,
  "dropped-while-borrowed": withDesign(withSignature(tellDroppedWhileBorrowed)),
  "held-across-yield": tellHeldAcrossYield,
  "returns-local": withDesign(withSignature(tellReturnsLocal)),
  "closure-outlives": tellClosureOutlives,
  "capture-escapes": tellCaptureEscapes,
  "lifetime-too-short": withDesign(withSignature(tellLifetimeTooShort)),
  "parameter-too-short": withSignature(tellParameterTooShort),
  "type-too-short": tellTypeTooShort,
  "not-general-enough": tellNotGeneralEnough,
  "hidden-lifetime": tellHiddenLifetime,
  "future-not-send": tellFutureNotSend,
};
