import { kindOfCodes } from "../reader";

/** A trait object is moved, as by a method that takes `self`. */
export const unsizedReceiver = kindOfCodes("unsized-receiver", "161");
