import { kindOfCodes } from "../reader";

/** An `async fn` awaits itself, so its future has no finite size. */
export const recursiveAsync = kindOfCodes("recursive-async", "733");
