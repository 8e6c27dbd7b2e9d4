import type { FixRule } from "../../fix";
import { associatedTypes } from "./associated-types";
import { borrowedBound } from "./borrowed-bound";
import { bounds } from "./bounds";
import { defaultVariant } from "./default-variant";
import { derives } from "./derives";
import { deserializeOwned } from "./deserialize-owned";
import { deserializedFields } from "./deserialized-fields";
import { discriminant } from "./discriminant";
import { display } from "./display";
import { fieldwiseOperator } from "./fieldwise-operator";
import { floatOrder } from "./float-order";
import { operatorAssignment } from "./operator-assignment";
import { returnedTrait } from "./returned-trait";
import { staticDispatch } from "./static-dispatch";
import { traitSignature } from "./trait-signature";
import { unnamedTrait } from "./unnamed-trait";

export const TRAIT_RULES: readonly FixRule[] = [
  derives,
  defaultVariant,
  associatedTypes,
  borrowedBound,
  bounds,
  deserializeOwned,
  deserializedFields,
  discriminant,
  display,
  fieldwiseOperator,
  floatOrder,
  operatorAssignment,
  returnedTrait,
  staticDispatch,
  traitSignature,
  unnamedTrait,
];
