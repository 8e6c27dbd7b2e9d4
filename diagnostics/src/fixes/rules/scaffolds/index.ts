import type { FixRule } from "../../fix";
import { missingArguments } from "./missing-arguments";
import { missingArms } from "./missing-arms";
import { missingFields } from "./missing-fields";
import { missingFunction } from "./missing-function";
import { missingItems } from "./missing-items";
import { unwrap } from "./unwrap";

export const SCAFFOLD_RULES: readonly FixRule[] = [
  missingArguments,
  missingArms,
  missingFields,
  missingFunction,
  missingItems,
  unwrap,
];
