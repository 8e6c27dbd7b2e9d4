import { kindOfCodes } from "../reader";

/** A parameter is a pattern, in a signature that has no body to bind it in. */
export const bodilessPattern = kindOfCodes("bodiless-pattern", "130 561 642");
