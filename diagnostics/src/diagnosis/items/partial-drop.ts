import { kindOfCodes } from "../reader";

/** `Drop` is implemented less generally than its type is declared. */
export const partialDrop = kindOfCodes("partial-drop", "120 366 367");
