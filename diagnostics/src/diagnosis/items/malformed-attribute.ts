import { kindOfCodes } from "../reader";

/** A built-in attribute is not written in the form that it takes. */
export const malformedAttribute = kindOfCodes("malformed-attribute", "539 541 565 693 777 805");
