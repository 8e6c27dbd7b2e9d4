import { maskCommentsAndStrings } from "../rust-text";
import { removedCodes } from "./comments";
import { MacroReader } from "./macro-reader";
import type { FileContents } from "./registry-file";
import { StringReader } from "./strings";

/** The three `register_` macros, and today's list of codes, which is handed to a macro that the caller names. */
const CALL = /(?:\bregister_(?:long_)?diagnostics?|\$\w{1,40})[ \t]{0,8}!\s{0,80}[{([]/g;
const LIST_START = /^(?:\d{4}\s*,|[A-Z]{1,8}\d{4}\s*:\s*\d{4})/;
const LIST_LOOKAHEAD = 4000;

/** Everything that the registry macros in a Rust file declare. Damage costs only the entry that it is in. */
export function readMacros(text: string): FileContents {
  const contents: FileContents = { declarations: [], damage: [], macros: [] };
  const call = new RegExp(CALL);
  const strings = new StringReader(text);
  let masked: string | undefined;
  for (let match = call.exec(text); match; match = call.exec(text)) {
    masked ??= maskCommentsAndStrings(text);
    // A string that was left open spoils the mask, so after damage a call need only start its line.
    const isCode = masked[match.index] === text[match.index];
    if (!isCode && !(contents.damage.length > 0 && text[match.index - 1] === "\n")) continue;
    const first = masked.slice(call.lastIndex, call.lastIndex + LIST_LOOKAHEAD).trimStart();
    // With `$code` for an argument, the call is part of a macro's definition.
    if (match[0].startsWith("$") ? !LIST_START.test(first) : first.startsWith("$")) continue;
    call.lastIndex = new MacroReader(text, call.lastIndex, contents, strings).read(match.index);
  }
  // Today's list keeps its removed codes in comments below the macro.
  if (contents.declarations.some(({ form }) => form === "numbered" || form === "paired")) {
    const below = { start: contents.macros.at(-1)?.end ?? 0, end: text.length };
    for (const removed of removedCodes(text, below)) contents.declarations.push(removed);
  }
  return contents;
}
