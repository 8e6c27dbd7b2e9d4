import { lintInAttribute, lintInManifest, type Mention } from "./lint-mentions";

export type { Mention };

/** Scripts that put no spaces between words, such as Chinese, do not make a code part of a longer word. */
const WORD = String.raw`[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{N}\p{M}_]`;
/** A colour escape in a log, and `\n` in a string, end in a letter but are not words. */
const ESCAPE = String.raw`\x1b\[[\d;]{0,20}m|\\[nrt]`;
const CODE = new RegExp(String.raw`(?=[A-Z])(?:(?<!${WORD})|(?<=${ESCAPE}))[A-Z]{1,8}\d{4}(?!${WORD})`, "gu");
const CODE_HERE = new RegExp(CODE.source, "uy");

/** The end of a float, a code point or a UUID. */
const NUMBER_BEFORE = /(?:\b\d+\.|\\u\{|\bU\+|-[\da-fA-F]{4}-)$/;
const UUID_AFTER = /^-[\da-fA-F]{4}-[\da-fA-F]{4}-/;
const CONTEXT = 48;

/** Everything that is written like an error code. Whether a registry has it is for the caller to ask. */
export function codeMentions(text: string): Mention[] {
  return Array.from(text.matchAll(CODE), ({ 0: code, index: start }) => ({
    code,
    start,
    end: start + code.length,
  })).filter(({ start, end }) => !isPartOfData(text, start, end));
}

/** Whether `codeMentions` would find one that starts here. */
export function isCodeAt(text: string, start: number): boolean {
  CODE_HERE.lastIndex = start;
  return CODE_HERE.test(text) && !isPartOfData(text, start, CODE_HERE.lastIndex);
}

function isPartOfData(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - CONTEXT), start);
  const after = text.slice(end, end + CONTEXT);
  return NUMBER_BEFORE.test(before) || UUID_AFTER.test(after) || isBase64(before, after);
}

/** A path has slashes too, but no plus sign or padding. */
function isBase64(before: string, after: string): boolean {
  const run = `${/(?<![A-Za-z\d+/])[A-Za-z\d+/]*$/.exec(before)?.[0]}${/^[A-Za-z\d+/]*=*/.exec(after)?.[0]}`;
  return run.length >= 16 && /[+=]/.test(run) && /[a-z]/.test(run);
}

/** The lint named at `offset`, in a lint attribute or in a `[lints]` table of Cargo.toml. */
export function lintMentionAt(text: string, offset: number, kind: "rust" | "manifest"): Mention | undefined {
  return kind === "rust" ? lintInAttribute(text, offset) : lintInManifest(text, offset);
}
