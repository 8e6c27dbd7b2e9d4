import type { FixRule } from "./fix";
import { TYPE_RULES } from "./rules/types-table";

/** Among proposals of one price and size, those of an earlier rule rank first. */
export const RULES: readonly FixRule[] = [...TYPE_RULES];
