import { kindOfCodes } from "../reader";

/** An enum has both fields and discriminants, and does not say of which type those are. */
export const missingRepr = kindOfCodes("missing-repr", "732");
