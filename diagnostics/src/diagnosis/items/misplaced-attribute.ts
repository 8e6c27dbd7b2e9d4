import { kindOfCodes } from "../reader";

/** A `derive` or a `repr` is on an item that it cannot apply to. */
export const misplacedAttribute = kindOfCodes("misplaced-attribute", "084 774");
