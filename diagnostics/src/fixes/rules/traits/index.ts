import type { FixRule } from "../../fix";
import { associatedTypes } from "./associated-types";
import { borrowedBound } from "./borrowed-bound";
import { bounds } from "./bounds";
import { derives } from "./derives";
import { display } from "./display";
import { fieldwiseOperator } from "./fieldwise-operator";
import { operatorAssignment } from "./operator-assignment";
import { resultReturn } from "./result-return";
import { threadSafety } from "./thread-safety";
import { traitSignature } from "./trait-signature";
import { unnamedTrait } from "./unnamed-trait";

export const TRAIT_RULES: readonly FixRule[] = [
  derives,
  associatedTypes,
  borrowedBound,
  bounds,
  display,
  fieldwiseOperator,
  operatorAssignment,
  resultReturn,
  threadSafety,
  traitSignature,
  unnamedTrait,
];
