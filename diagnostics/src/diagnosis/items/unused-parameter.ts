import { kindOfCodes } from "../reader";

/** An item declares a type parameter that nothing determines. */
export const unusedParameter = kindOfCodes("unused-parameter", "091 131 207 392");
