import { kindOfCodes } from "../reader";

/** An `impl` adds methods to a type that the crate does not define. */
export const foreignImpl = kindOfCodes("foreign-impl", "116 118 390");
