import type { FixRule } from "../../fix";
import { duplicates } from "./duplicates";
import { functionAsMethod } from "./function-as-method";
import { imports } from "./imports";
import { macroScope } from "./macro-scope";
import { missingLet } from "./missing-let";
import { missingMod } from "./missing-mod";
import { missingParameter } from "./missing-parameter";
import { missingSelf } from "./missing-self";
import { otherLanguages } from "./other-languages";
import { paths } from "./paths";
import { spelling } from "./spelling";
import { visibility } from "./visibility";

export const NAME_RULES: readonly FixRule[] = [
  spelling,
  imports,
  duplicates,
  functionAsMethod,
  macroScope,
  missingLet,
  missingMod,
  missingParameter,
  missingSelf,
  otherLanguages,
  paths,
  visibility,
];
