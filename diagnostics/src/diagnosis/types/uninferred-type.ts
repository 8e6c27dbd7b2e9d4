import { kindOfCodes } from "../reader";

/** Nothing in the code says which type a value has. */
export const uninferredType = kindOfCodes("uninferred-type", "282 283 284");
