import { kindOfCodes } from "../reader";

/** `break` or `continue` stands where no loop of its function or closure surrounds it, or `return` outside any function. */
export const strayExit = kindOfCodes("stray-exit", "267 268 572");
