import { startOfStatement } from "./expressions";
import { endOfGroup, isOpener, openersOf, stretch, wordingOf, type Linked, type Stretch } from "./linked-tokens";
import { closingBar, listAfter } from "./lists";

/** The tokens of a statement that stand before this one, with each pair of brackets as its opening one. */
export function leadUpTo(token: Linked): Linked[] {
  const lead: Linked[] = [];
  let other: Linked | undefined = startOfStatement(token);
  for (; other && other.start < token.start; other = endOfGroup(other).next) lead.push(other);
  return lead;
}

/** The `cfg` attributes that may switch the token off, as code. */
export function conditionsAround(token: Linked): string[] {
  return [token, ...openersOf(token)]
    .flatMap(leadUpTo)
    .filter(({ text, previous, next }) => text === "[" && previous?.text === "#" && next?.text === "cfg")
    .map((open) => `#${wordingOf(stretch(open, endOfGroup(open)))}`)
    .filter((condition) => !condition.includes("$"));
}

/** What an `impl` around the token is for, and which trait it implements or declares. */
export function implAround(token: Linked): { type?: Linked; trait?: Linked } | undefined {
  for (const opener of openersOf(token).filter(({ text }) => text === "{")) {
    const header = withoutGenerics(leadUpTo(opener));
    const at = header.findIndex(({ text }) => /^(impl|trait|fn)$/.test(text));
    if (header[at]?.text === "trait") return { trait: header[at + 1] };
    if (header[at]?.text !== "impl") continue;
    const end = header.findIndex(({ text }) => text === "where");
    const words = header.slice(at + 1, end < 0 ? undefined : end).filter(({ kind }) => kind === "word");
    const split = words.findIndex(({ text }) => text === "for");
    return { type: words.at(-1), trait: words[split - 1] };
  }
  return undefined;
}

function withoutGenerics(tokens: readonly Linked[]): Linked[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    if (text === "<") depth++;
    if (text === ">") depth--;
    return depth === 0 && text !== ">";
  });
}

/** What a `?` or an `.await` would belong to. */
export type Caller =
  | { kind: "closure" | "async block" }
  | { kind: "function"; name: Linked; body: Stretch; isAsync: boolean; result: Stretch | undefined };

export function callerOf(token: Linked): Caller | undefined {
  for (const inner of [token, ...openersOf(token)]) {
    const lead = leadUpTo(inner);
    if (inner !== token && inner.text === "{") {
      const modifier = inner.previous?.text === "move" ? inner.previous.previous : inner.previous;
      if (modifier?.text === "async") return { kind: "async block" };
      const name = lead.find(({ text, next }) => text === "fn" && next?.text !== "(")?.next;
      if (name) return functionAt(name.text === "$" ? (name.next ?? name) : name);
    }
    if (opensClosure(lead)) return { kind: "closure" };
  }
  return undefined;
}

/** The function that is defined under this name. Without a body, `body` is its `;`. */
export function functionAt(name: Linked): (Caller & { kind: "function" }) | undefined {
  const afterParameters = listAfter(name, "(", true)?.close.next;
  let [end, lastOfType] = [afterParameters, undefined as Linked | undefined];
  for (let isInType = end?.text === "->"; end && end.text !== "{" && end.text !== ";"; end = endOfGroup(end).next) {
    isInType &&= end.text !== "where";
    if (isInType) lastOfType = endOfGroup(end);
  }
  if (!end) return undefined;
  const result = afterParameters?.next && lastOfType ? stretch(afterParameters.next, lastOfType) : undefined;
  const isAsync = leadUpTo(name).some(({ text }) => text === "async");
  return { kind: "function", name, body: stretch(end, endOfGroup(end)), isAsync, result };
}

/** A closure's body reaches to the next comma. */
function opensClosure(lead: readonly Linked[]): boolean {
  let [isOpen, parametersEnd] = [false, -1];
  for (const token of lead) {
    if (token.start <= parametersEnd) continue;
    const before = token.previous?.text;
    if (token.text === ",") isOpen = false;
    if (token.text === "|" && (isOpener(before) || /^([,=:;]|=>|move|return)$/.test(before ?? ";"))) {
      parametersEnd = closingBar(token)?.start ?? -1;
      isOpen = parametersEnd >= 0;
    }
  }
  return isOpen;
}
