import { kindOfCodes } from "../reader";

/** A `break` or `continue` names a label that no loop has, or needs one and names none. */
export const missingLabel = kindOfCodes("missing-label", "426 590 695");
