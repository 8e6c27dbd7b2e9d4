import { kindOfCodes } from "../reader";

/** A range pattern runs backwards, or excludes its only value. */
export const emptyRange = kindOfCodes("empty-range", "030 579");
