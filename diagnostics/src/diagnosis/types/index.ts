import { invalidCast } from "./invalid-cast";
import { missingFields } from "./missing-fields";
import { recursiveType } from "./recursive-type";
import { typeMismatch } from "./type-mismatch";
import { uninferredType } from "./uninferred-type";
import { unsupportedOperation } from "./unsupported-operation";
import { wrongArguments } from "./wrong-arguments";
import { wrongAssociatedType } from "./wrong-associated-type";
import { wrongClosure } from "./wrong-closure";
import { wrongOperands } from "./wrong-operands";

export const TYPE_READERS = [
  invalidCast,
  missingFields,
  recursiveType,
  typeMismatch,
  uninferredType,
  unsupportedOperation,
  wrongArguments,
  wrongAssociatedType,
  wrongClosure,
  wrongOperands,
] as const;
