import { kindOfCodes } from "../reader";

/** `dyn` with a trait that cannot be an object. */
export const notDynCompatible = kindOfCodes("not-dyn-compatible", "038");
