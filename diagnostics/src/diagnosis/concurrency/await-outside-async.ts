import { kindOfCodes } from "../reader";

/** `.await` in a function or closure that is not `async`. */
export const awaitOutsideAsync = kindOfCodes("await-outside-async", "728");
