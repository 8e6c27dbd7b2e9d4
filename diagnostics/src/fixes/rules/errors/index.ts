import type { FixRule } from "../../fix";
import { errorConversion } from "./error-conversion";
import { resultReturn } from "./result-return";

export const ERROR_RULES: readonly FixRule[] = [errorConversion, resultReturn];
