import { lintInAttribute, lintInManifest, type Mention } from "./lint-mentions";

export type { Mention };

/** Scripts that put no spaces between words, such as Chinese, do not make a code part of a longer word. */
const WORD = String.raw`[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{N}\p{M}_]`;
/** A colour escape in a log, and `\n` in a string, end in a letter but are not words. */
const ESCAPE = String.raw`\x1b\[[\d;]{0,20}m|\\[nrt]`;
const CODE = new RegExp(String.raw`(?=[A-Z])(?:(?<!${WORD})|(?<=${ESCAPE}))[A-Z]{1,8}\d{4}(?!${WORD})`, "gu");

/** The end of a float, a code point or a UUID. */
const NUMBER_BEFORE = /(?:\b\d+\.|\\u\{|\bU\+|-[\da-fA-F]{4}-)$/;
const UUID_AFTER = /^-[\da-fA-F]{4}-[\da-fA-F]{4}-/;
const CONTEXT = 48;

/** Everything that is written like an error code. Whether a registry has it is for the caller to ask. */
export function codeMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  for (const { 0: code, index: start } of text.matchAll(CODE)) {
    const end = start + code.length;
    const before = text.slice(Math.max(0, start - CONTEXT), start);
    const after = text.slice(end, end + CONTEXT);
    if (!NUMBER_BEFORE.test(before) && !UUID_AFTER.test(after) && !isBase64(before, after)) {
      mentions.push({ code, start, end });
    }
  }
  return mentions;
}

/** A path has slashes too, but no plus sign or padding. */
function isBase64(before: string, after: string): boolean {
  const run = `${before.split(/[^A-Za-z\d+/]/).at(-1)}${/^[A-Za-z\d+/]*=*/.exec(after)?.[0]}`;
  return run.length >= 16 && /[+=]/.test(run) && /[a-z]/.test(run);
}

/** The lint named at `offset`, in a lint attribute or in a `[lints]` table of Cargo.toml. */
export function lintMentionAt(text: string, offset: number, kind: "rust" | "manifest"): Mention | undefined {
  return kind === "rust" ? lintInAttribute(text, offset) : lintInManifest(text, offset);
}
