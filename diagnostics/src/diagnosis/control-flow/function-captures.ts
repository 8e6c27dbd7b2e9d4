import { kindOfCodes } from "../reader";

/** A function inside another uses a variable of the outer one, which only a closure can. */
export const functionCaptures = kindOfCodes("function-captures", "434");
