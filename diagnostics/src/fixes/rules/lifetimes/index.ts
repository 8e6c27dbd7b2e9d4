import type { FixRule } from "../../fix";
import { annotateClosure } from "./annotate-closure";
import { bindTemporary } from "./bind-temporary";
import { boundTheObject } from "./bound-the-object";
import { closureAnnotation } from "./closure-annotation";
import { connectLifetimes } from "./connect-lifetimes";
import { connectResult } from "./connect-result";
import { consumeTheCollection } from "./consume-the-collection";
import { higherRankedBound } from "./higher-ranked-bound";
import { lendTheItems } from "./lend-the-items";
import { lifetimeInHeader } from "./lifetime-in-header";
import { lifetimeOnType } from "./lifetime-on-type";
import { lifetimesOfTrait } from "./lifetimes-of-trait";
import { liftBinding } from "./lift-binding";
import { loosenSignature } from "./loosen-signature";
import { misdeclaredLifetime } from "./misdeclared-lifetime";
import { ownForClosure } from "./own-for-closure";
import { ownTheField } from "./own-the-field";
import { relateLifetimes } from "./relate-lifetimes";
import { returnOwned } from "./return-owned";
import { returnTheGuard } from "./return-the-guard";
import { scopeThreads } from "./scope-threads";
import { splitLifetime } from "./split-lifetime";
import { storeOwned } from "./store-owned";
import { takeTheReference } from "./take-the-reference";
import { tieTheCallback } from "./tie-the-callback";
import { unpinFunction } from "./unpin-function";
import { unpinType } from "./unpin-type";

export const LIFETIME_RULES: readonly FixRule[] = [
  loosenSignature,
  connectResult,
  lifetimeOnType,
  takeTheReference,
  connectLifetimes,
  tieTheCallback,
  higherRankedBound,
  unpinFunction,
  unpinType,
  boundTheObject,
  splitLifetime,
  annotateClosure,
  closureAnnotation,
  liftBinding,
  bindTemporary,
  consumeTheCollection,
  lendTheItems,
  returnTheGuard,
  returnOwned,
  storeOwned,
  ownTheField,
  scopeThreads,
  ownForClosure,
  lifetimeInHeader,
  relateLifetimes,
  lifetimesOfTrait,
  misdeclaredLifetime,
];
