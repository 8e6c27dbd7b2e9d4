import { kindOfCodes } from "../reader";

/** A constant borrows another that can change, and so needs one address. */
export const borrowedConstant = kindOfCodes("borrowed-constant", "492");
