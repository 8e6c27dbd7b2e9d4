import { applyChanges, editsByFile, type Change } from "../compiler/edits";
import type { Edit } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { isManifest } from "../project/manifest/manifest";
import { surplus, tokensOf, type Token } from "../syntax/tokens";

/** A string literal or an assertion, with what it says. */
interface Claim {
  start: number;
  end: number;
  says: string;
  /** The same, if the `*` before a lock is there only to open its guard. */
  saysUnguarded?: string;
}

/** Guards what a program claims: its assertions, and what its strings say. */
export class ProtectedText {
  private readonly byFile = new Map<string, Claim[]>();

  constructor(private readonly sources: Sources) {}

  /** Whether every assertion and string is still there after the edits. They may move. */
  survives(edits: readonly Edit[]): boolean {
    return [...editsByFile(edits)].every(([file, changes]) => {
      if (isManifest(file)) return true;
      const text = this.sources.read(file) ?? "";
      const before = this.byFile.get(file) ?? claimsIn(text, ["string"]);
      this.byFile.set(file, before);
      if (!changes.some((change) => mayAlter(change, text, before))) return true;
      const after = claimsIn(applyChanges(text, changes), ["string", "char"]);
      const changed = surplus(before, after, ({ says }) => says);
      return (
        surplus(
          changed,
          surplus(after, before, ({ says }) => says),
          (claim) => claim.saysUnguarded ?? claim.says,
        ).length === 0
      );
    });
  }
}

/** Reading the whole file again is slow, and most edits neither touch a claim nor open a quote or a comment. */
function mayAlter(change: Change, text: string, claims: readonly Claim[]): boolean {
  return (
    /["/]/.test(change.text + text.slice(change.start, change.end)) ||
    claims.some(({ start, end }) => change.start < end && start < change.end)
  );
}

function claimsIn(text: string, kinds: readonly string[]): Claim[] {
  const tokens = tokensOf(text);
  const literals = tokens
    .filter((token) => kinds.includes(token.kind))
    .map((token) => ({ start: token.start, end: endOf(token), says: `literal ${contentOf(token)}` }));
  return [...literals, ...assertions(tokens)];
}

function endOf(token: Token): number {
  return token.start + token.text.length;
}

/** `"a"`, `b"a"` and `'a'` say the same. */
function contentOf({ text }: Token): string {
  const opening = /^[bc]?(?:r(#*))?["']/.exec(text);
  return text.slice(opening?.[0].length, -1 - (opening?.[1]?.length ?? 0));
}

const LOCKING = String.raw` \. (?:lock|read|write|borrow|borrow_mut) \( \)(?: \. unwrap \( \))?`;
const MODULE = String.raw` [a-z_]\w* ::(?= \w)`;
const REACHING = new RegExp(String.raw`${LOCKING}|${MODULE}| \. await\b| \?| \. load \( [\w :]+ \)`, "g");
const GUARD_OPENER = new RegExp(String.raw` \*(?= \w+(?: \. \w+)*${LOCKING})`, "g");

/** How a value is reached, through a module, a lock, an `.await` or a `?`, is no part of what is claimed about it. */
function claimOf(assertion: readonly Token[]): Pick<Claim, "says" | "saysUnguarded"> {
  const words = assertion.map(({ kind, text }) => (kind === "string" ? text.replaceAll(" ", "\0") : text)).join(" ");
  return { says: words.replace(REACHING, ""), saysUnguarded: words.replace(GUARD_OPENER, "").replace(REACHING, "") };
}

function assertions(tokens: readonly Token[]): Claim[] {
  const found: Claim[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at];
    if (!first || tokens[at + 1]?.text !== "!" || !/^(debug_|prop_)?assert(_\w+)?$/.test(first.text)) continue;
    const from = at++;
    let depth = 0;
    do {
      const text = tokens[++at]?.text ?? "";
      if (/^[([{]$/.test(text)) depth++;
      if (/^[)\]}]$/.test(text)) depth--;
    } while (depth > 0 && at < tokens.length);
    const parts = tokens.slice(from, at + 1);
    found.push({
      start: first.start,
      end: endOf(parts.at(-1) ?? first),
      ...claimOf(parts),
    });
  }
  return found;
}
