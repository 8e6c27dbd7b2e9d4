import type { FixRule } from "../../fix";
import { blockErrorType } from "./block-error-type";
import { errorConversion } from "./error-conversion";
import { errorImpl } from "./error-impl";
import { errorVariant } from "./error-variant";
import { missingValue } from "./missing-value";
import { newVariant } from "./new-variant";
import { passErrorOn, collectedError } from "./pass-error-on";
import { resultReturn } from "./result-return";

export const ERROR_RULES: readonly FixRule[] = [
  blockErrorType,
  errorConversion,
  errorImpl,
  errorVariant,
  missingValue,
  newVariant,
  passErrorOn,
  collectedError,
  resultReturn,
];
