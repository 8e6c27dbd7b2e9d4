import { kindOfCodes } from "../reader";

/** `pub(..)` names something other than a module around the item. */
export const invalidVisibility = kindOfCodes("invalid-visibility", "577 704 742");
