import type { FixRule } from "../fix";
import { BORROW_RULES } from "./borrows";
import { CONCURRENCY_RULES } from "./concurrency";
import { CONTROL_FLOW_RULES } from "./control-flow";
import { DEPENDENCY_RULES } from "./dependencies";
import { ERROR_RULES } from "./errors";
import { ITEM_RULES } from "./items";
import { LIFETIME_RULES } from "./lifetimes";
import { NAME_RULES } from "./names";
import { OWNERSHIP_RULES } from "./ownership";
import { PATTERN_RULES } from "./patterns";
import { SCAFFOLD_RULES } from "./scaffolds";
import { TRAIT_RULES } from "./traits";
import { TYPE_RULES } from "./types";

/** Among proposals of one price and size, those of an earlier rule rank first. */
export const RULES: readonly FixRule[] = [
  ...DEPENDENCY_RULES,
  ...OWNERSHIP_RULES,
  ...BORROW_RULES,
  ...LIFETIME_RULES,
  ...PATTERN_RULES,
  ...CONTROL_FLOW_RULES,
  ...TYPE_RULES,
  ...ERROR_RULES,
  ...TRAIT_RULES,
  ...CONCURRENCY_RULES,
  ...NAME_RULES,
  ...SCAFFOLD_RULES,
  ...ITEM_RULES,
];
