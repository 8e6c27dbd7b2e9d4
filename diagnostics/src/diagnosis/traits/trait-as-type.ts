import { kindOfCodes } from "../reader";

/** A trait is written where a type belongs, with no `impl` before it and no pointer around it. */
export const traitAsType = kindOfCodes("trait-as-type", "746 782");
