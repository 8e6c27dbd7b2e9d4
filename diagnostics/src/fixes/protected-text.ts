import type { Texts } from "../compiler/edits";
import type { Sources } from "../compiler/sources";
import { surplus, tokensOf, type Token } from "../syntax/tokens";

/** Whether the changed texts still have every assertion, and every string still says what it said. */
export function keepsAssertionsAndStrings(sources: Sources, changed: Texts): boolean {
  return [...changed].every(([file, text]) => {
    const [before, after] = [tokensOf(sources.read(file) ?? ""), tokensOf(text)];
    const strings = before.filter((token) => token.kind === "string");
    const literals = after.filter((token) => token.kind === "string" || token.kind === "char");
    const lost = [surplus(strings, literals, contentOf), surplus(assertions(before), assertions(after), String)];
    return lost.every((list) => list.length === 0);
  });
}

/** `"a"`, `b"a"` and `'a'` say the same. */
function contentOf({ text }: Token): string {
  const opening = /^[bc]?(?:r(#*))?["']/.exec(text);
  return text.slice(opening?.[0].length, -1 - (opening?.[1]?.length ?? 0));
}

function assertions(tokens: readonly Token[]): string[] {
  const found: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (!/^(debug_|prop_)?assert(_\w+)?$/.test(tokens[at]?.text ?? "") || tokens[at + 1]?.text !== "!") continue;
    const start = at;
    at++;
    let depth = 0;
    do {
      const text = tokens[++at]?.text ?? "";
      depth += /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;
    } while (depth > 0 && at < tokens.length);
    found.push(JSON.stringify(tokens.slice(start, at + 1).map((token) => token.text)));
  }
  return found;
}
