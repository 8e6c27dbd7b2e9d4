import type { FixRule } from "../../fix";
import { bindTemporary } from "./bind-temporary";
import { closureAnnotation } from "./closure-annotation";
import { connectLifetimes } from "./connect-lifetimes";
import { connectResult } from "./connect-result";
import { consumeTheCollection } from "./consume-the-collection";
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
import { storeOwned } from "./store-owned";

export const LIFETIME_RULES: readonly FixRule[] = [
  loosenSignature,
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
  lifetimeInHeader,
  relateLifetimes,
  lifetimesOfTrait,
  misdeclaredLifetime,
];
