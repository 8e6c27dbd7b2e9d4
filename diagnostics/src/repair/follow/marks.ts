import { markWith, type MarkedUse } from "../../diagnosis/causes/marked-use";
import { between, rewrite, type Rewrite } from "../../fixes/changes/mending";
import type { Change } from "../../project/changes/change";
import type { Item } from "../../project/changes/item";
import { nameBefore, qualifierOf } from "../../syntax/loose/expressions";
import { endOfGroup, stretch, type Linked } from "../../syntax/loose/linked-tokens";
import type { LooseCode } from "../../syntax/loose/loose-code";

/** Whether the compiler can be asked for the uses that the change concerns. */
export function canBeMarked({ kind, was, isInferred }: Change): boolean {
  const isOfUses = ["renamed", "parameters", "fields", "result", "generics"].includes(kind);
  return isOfUses && !isInferred && was.kind !== "module" && was.kind !== "parameter";
}

/** An item can be deprecated only once. */
export function marking(item: Item, label: string, code: LooseCode): Rewrite[] {
  const rewrites = [rewrite(between(item.at, item.at.start, item.at.start), markWith(label))];
  for (
    let close = code.tokensAt(item.at)[0]?.previous;
    close?.text === "]";
    close = close.partner?.previous?.previous
  ) {
    const hash = close.partner?.previous;
    if (hash?.text !== "#") break;
    if (/\bdeprecated\b/.test(code.textOf(stretch(hash, close)).replace(/\(deprecated\)/, "")))
      rewrites.push(rewrite(stretch(hash, close)));
  }
  return rewrites;
}

/** An `allow` would hide a use, and a `deny` would stop cargo at the first crate. */
export function unmuting(code: LooseCode): Rewrite[] {
  const muting = /\b(allow|expect|deny|forbid)\s*\([^()]*\b(deprecated|warnings)\b/;
  return code.sources
    .files()
    .filter((file) => muting.test(code.sources.read(file) ?? ""))
    .flatMap((file) => code.tokensOf(file))
    .filter(
      ({ text, opener }) =>
        /^(deprecated|warnings)$/.test(text) && /^(allow|expect|deny|forbid)$/.test(opener?.previous?.text ?? ""),
    )
    .filter(({ opener }) => opener?.opener?.text === "[" || opener?.opener?.previous?.text === "cfg_attr")
    .map((lint) => rewrite(lint, "rustdoc::bare_urls"));
}

/** Code that the compiler reports if it compiles the place where the code stands. */
export function beacon(label: string, condition = ""): string {
  return `\n${condition} const _: () = { ${markWith(label)}struct Seen; let _ = Seen; };\n`;
}

/** The name that has to follow the change, where the compiler reports a use. */
export function tokenOf(use: MarkedUse, { kind, was, now }: Change, code: LooseCode): Linked | undefined {
  const tokens = code.wordsAt(use.at);
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return undefined;
  if (use.of === "field") {
    const isEntry = first.text === use.name && first.next?.text === ":";
    const isAccess = last.text === use.name && last.previous?.text === "." && !isEntry;
    if (was.kind === "field") return isAccess ? last : tokens.find(({ text }) => text === was.name);
    if (kind !== "fields" || last.previous?.text === "$") return undefined;
    return isAccess ? last : first.opener && nameBefore(first.opener);
  }
  if (kind === "fields") return use.of === "constructor" ? last : undefined;
  // What belongs to a marked enum or trait is reported under its own name.
  const isInherited =
    ![was, now].some(({ name }) => name.replace(/^r#/, "") === use.name.replace(/^r#/, "")) ||
    (use.isVariant && was.kind === "enum");
  const named = isInherited ? qualifierOf(first) : tokens.find(({ text }) => text === was.name);
  if (named?.text === was.name) return named;
  // Under `use .. as`, a function is called by another name.
  return !isInherited && (kind === "parameters" || kind === "result") && endOfGroup(first) === last ? first : undefined;
}
