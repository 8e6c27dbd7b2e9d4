import { kindOfCodes } from "../reader";

/** `self` has a type that a method cannot take. */
export const invalidReceiver = kindOfCodes("invalid-receiver", "307 801");
