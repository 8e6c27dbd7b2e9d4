import { kindOfCodes } from "../reader";

/** A constant or an array's length is made from something that exists only at run time. */
export const notConstant = kindOfCodes("not-constant", "010 015 435");
