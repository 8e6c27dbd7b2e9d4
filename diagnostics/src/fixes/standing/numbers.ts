/** The values that a type holds exactly. */
interface Extent {
  least: number;
  most: number;
  hasFractions: boolean;
}

const whole = (least: number, most: number): Extent => ({ least, most, hasFractions: false });
const EXACT_BITS: Readonly<Record<string, number>> = { f32: 24, f64: 53 };

/** A `usize` is taken at its widest where it is read, and at its narrowest where it is filled. */
function extentOf(type: string, sizeBits: number): Extent | undefined {
  if (type === "bool") return whole(0, 1);
  if (type === "char") return whole(0, 0x10ffff);
  const exact = EXACT_BITS[type];
  if (exact) return { least: -(2 ** exact), most: 2 ** exact, hasFractions: true };
  const [, sign, width] = /^([iu])(\d+|size)$/.exec(type) ?? [];
  const bits = width === "size" ? sizeBits : Number(width);
  if (!sign) return undefined;
  return sign === "u" ? whole(0, 2 ** bits - 1) : whole(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1);
}

export function isNumberType(type: string): boolean {
  return /^([iu](\d+|size)|f32|f64)$/.test(type);
}

export function hasFractions(type: string): boolean {
  return type in EXACT_BITS;
}

export function holds(type: string, value: number): boolean {
  const extent = extentOf(type, 32);
  return !!extent && extent.least <= value && value <= extent.most && (extent.hasFractions || Number.isInteger(value));
}

/** Whether every value of one type is a value of the other. */
export function fitsIn(from: string, to: string): boolean {
  const extent = extentOf(from, 64);
  if (from === to) return true;
  return !!extent && holds(to, extent.least) && holds(to, extent.most) && (!extent.hasFractions || hasFractions(to));
}
