import type { FixRule } from "../fix";

export const TYPE_RULES: readonly FixRule[] = [];
