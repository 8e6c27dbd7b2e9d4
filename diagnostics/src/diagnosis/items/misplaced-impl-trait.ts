import { kindOfCodes } from "../reader";

/** `impl Trait` or `typeof` where the language has no place for it. */
export const misplacedImplTrait = kindOfCodes("misplaced-impl-trait", "516 562 666");
