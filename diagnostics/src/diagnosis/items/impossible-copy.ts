import { kindOfCodes } from "../reader";

/** `Copy` on a type that owns something or has a destructor. */
export const impossibleCopy = kindOfCodes("impossible-copy", "184 204");
