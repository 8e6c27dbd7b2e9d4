import { spellingDistance } from "./spelling";

const LONGEST_NAME = 100;
const NEAREST_COUNT = 4;

/** True for `E0382` and `ABC0042`, as opposed to a lint's name. */
export function isErrorCode(code: string): boolean {
  return /^[A-Z]{1,8}\d{4}$/.test(code);
}

export function rustcCode(number: number): string {
  return `E${String(number).padStart(4, "0")}`;
}

/**
 * The registry's spelling of what someone typed or pasted: `382`, `e0382` and `error[E0382]:` are
 * `E0382`, and `unused-mut` is `unused_mut`. Undefined when it can be neither a code nor a lint.
 */
export function normalizeCode(text: string): string | undefined {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_NAME) return undefined;
  const name = /^(?:error|warning)?\[(.+)\]:?$/i.exec(trimmed)?.[1] ?? trimmed;
  const digits = /^e?(\d{1,4})$/i.exec(name)?.[1];
  if (digits) return rustcCode(Number(digits));
  if (isErrorCode(name.toUpperCase())) return name.toUpperCase();
  return /^(?:[a-z]+::)?[a-z][\w-]*$/i.test(name) ? name.toLowerCase().replaceAll("-", "_") : undefined;
}

/** True when `text` is meant as an error code, even a malformed one such as `E03822` or `EO382`. */
export function resemblesErrorCode(text: string): boolean {
  return /^[a-z]{0,8}\d{2,}[a-z]?$/i.test(normalizeCode(text) ?? text.trim());
}

/** The few of `known` that someone who typed `text` most likely meant, best first. */
export function nearestCodes(text: string, known: readonly string[]): string[] {
  const wanted = normalizeCode(text) ?? text.trim();
  if (wanted.length > LONGEST_NAME) return [];
  const distanceTo = resemblesErrorCode(wanted) ? codeDistance : nameDistance;
  return known
    .filter((code) => code !== wanted)
    .map((code) => ({ code, distance: distanceTo(wanted, code) }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance || (a.code < b.code ? -1 : 1))
    .slice(0, NEAREST_COUNT)
    .map(({ code }) => code);
}

/** Neighbours by number come first, then slips of one key, then numbers further off. */
function codeDistance(wanted: string, code: string): number {
  if (!isErrorCode(code)) return Infinity;
  const typed = wanted.toUpperCase();
  const gap = Math.abs(Number(typed.replace(/\D/g, "")) - Number(code.slice(-4)));
  const otherPrefix = typed.replace(/\d/g, "") === code.slice(0, -4) ? 0 : 0.5;
  const isSlip = spellingDistance(typed, code, 1) === 1;
  return otherPrefix + (isSlip ? Math.min(gap, 2 + gap / (gap + 1)) : gap);
}

function nameDistance(wanted: string, name: string): number {
  if (isErrorCode(name)) return Infinity;
  const [typed, bare] = [withoutTool(wanted), withoutTool(name)];
  const limit = Math.min(4, Math.floor(typed.length / 3));
  const distance = spellingDistance(typed, bare, limit);
  if (distance <= limit) return distance;
  return typed.length >= 4 && bare.includes(typed) ? limit + bare.length - typed.length : Infinity;
}

function withoutTool(name: string): string {
  return name.slice(name.lastIndexOf(":") + 1);
}
