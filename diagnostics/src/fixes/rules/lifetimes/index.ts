import type { FixRule } from "../../fix";
import { bindTemporary } from "./bind-temporary";
import { closureAnnotation } from "./closure-annotation";
import { connectLifetimes } from "./connect-lifetimes";
import { connectResult } from "./connect-result";
import { consumeTheCollection } from "./consume-the-collection";
import { lifetimeInBound } from "./lifetime-in-bound";
import { lifetimeOnType } from "./lifetime-on-type";
import { lifetimesOfTrait } from "./lifetimes-of-trait";
import { liftBinding } from "./lift-binding";
import { misdeclaredLifetime } from "./misdeclared-lifetime";
import { outliveReceiver } from "./outlive-receiver";
import { ownForClosure } from "./own-for-closure";
import { ownTheField } from "./own-the-field";
import { returnOwned } from "./return-owned";
import { storeOwned } from "./store-owned";

export const LIFETIME_RULES: readonly FixRule[] = [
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
  closureAnnotation,
  lifetimeInBound,
  lifetimesOfTrait,
  misdeclaredLifetime,
  outliveReceiver,
];
