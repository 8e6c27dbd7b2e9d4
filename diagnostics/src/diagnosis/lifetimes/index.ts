import { captureEscapes } from "./capture-escapes";
import { closureOutlives } from "./closure-outlives";
import { droppedWhileBorrowed } from "./dropped-while-borrowed";
import { heldAcrossYield } from "./held-across-yield";
import { hiddenLifetime } from "./hidden-lifetime";
import { lifetimeTooShort } from "./lifetime-too-short";
import { lifetimesUnlikeTrait } from "./lifetimes-unlike-trait";
import { misdeclaredLifetime } from "./misdeclared-lifetime";
import { missingLifetime } from "./missing-lifetime";
import { notGeneralEnough } from "./not-general-enough";
import { parameterTooShort } from "./parameter-too-short";
import { returnsLocal } from "./returns-local";
import { typeTooShort } from "./type-too-short";
import { unrelatedLifetimes } from "./unrelated-lifetimes";

export const LIFETIME_READERS = [
  droppedWhileBorrowed,
  heldAcrossYield,
  returnsLocal,
  closureOutlives,
  lifetimeTooShort,
  captureEscapes,
  parameterTooShort,
  typeTooShort,
  hiddenLifetime,
  misdeclaredLifetime,
  missingLifetime,
  unrelatedLifetimes,
  lifetimesUnlikeTrait,
  notGeneralEnough,
] as const;
