import type { FixRule } from "../../fix";
import { duplicates } from "./duplicates";
import { functionAsMethod } from "./function-as-method";
import { importRoot } from "./import-root";
import { imports } from "./imports";
import { macroScope } from "./macro-scope";
import { missingLet } from "./missing-let";
import { missingMod } from "./missing-mod";
import { missingParameter } from "./missing-parameter";
import { missingSelf } from "./missing-self";
import { otherLanguages } from "./other-languages";
import { spelling } from "./spelling";
import { variantPath } from "./variant-path";
import { visibility } from "./visibility";

export const NAME_RULES: readonly FixRule[] = [
  spelling,
  imports,
  duplicates,
  functionAsMethod,
  importRoot,
  macroScope,
  missingLet,
  missingMod,
  missingParameter,
  missingSelf,
  otherLanguages,
  variantPath,
  visibility,
];
