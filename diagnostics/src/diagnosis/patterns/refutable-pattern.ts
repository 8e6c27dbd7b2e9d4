import { kindOfCodes } from "../reader";

/** A `let` or a `for` has a pattern that some values do not match. */
export const refutablePattern = kindOfCodes("refutable-pattern", "005");
