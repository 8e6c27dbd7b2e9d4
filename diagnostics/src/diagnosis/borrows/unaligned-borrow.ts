import { kindOfCodes } from "../reader";

/** A field of a packed struct is borrowed, and may not be aligned. */
export const unalignedBorrow = kindOfCodes("unaligned-borrow", "793");
