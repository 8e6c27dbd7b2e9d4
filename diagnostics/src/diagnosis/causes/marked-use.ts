import type { Problem, Span } from "../../compiler/problem";

/** The compiler met a use of an item that a trial has marked as deprecated. */
export interface MarkedUse {
  /** What the mark says. */
  label: string;
  /** A member counts as marked when its owner is. */
  of: "field" | "constructor" | "other";
  isVariant: boolean;
  /** The last name of what was used. */
  name: string;
  at: Span;
}

/** The attribute that makes the compiler report each use of an item. */
export function markWith(label: string): string {
  return `#[deprecated(note = "errata:${label}")] `;
}

export function markedUseIn({ code, message, span }: Problem): MarkedUse | undefined {
  const found =
    code?.startsWith("deprecated") && /^use of deprecated ([a-z ]+) `(?:.*::)?(.+)`: errata:(.+)$/.exec(message);
  if (!found || !span) return undefined;
  const [, what = "", name = "", label = ""] = found;
  const use = { label, isVariant: what.endsWith("variant"), name, at: span };
  if (what === "field") return { ...use, of: "field" };
  return { ...use, of: /^(tuple|unit) /.test(what) ? "constructor" : "other" };
}
