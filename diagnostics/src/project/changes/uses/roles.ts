import { nameBefore, qualifierOf, useAround } from "../../../syntax/loose/expressions";
import type { Linked } from "../../../syntax/loose/linked-tokens";
import { isMember, type Item } from "../item";

const DEFINING = /^(fn|struct|enum|union|trait|type|mod|static|let|\$)$/;

/** Whether the token stands where a use of such an item can, as far as its neighbours show. */
export function mayName(item: Item, token: Linked): boolean {
  const [before, after] = [token.previous?.text ?? "", token.next?.text ?? ""];
  const isCalled = after === "(" || (after === "::" && token.next?.next?.text === "<");
  if (DEFINING.test(before) || (before === "const" && after === ":")) return false;
  if (item.kind === "field") return before === "." ? !isCalled : isFieldEntry(token);
  if (item.kind === "function" && isMember(item)) {
    const qualifier = qualifierOf(token)?.text ?? "";
    if (before === "::") return !/^\p{Ll}/u.test(qualifier) || qualifier === item.owner?.name;
    return before === "." && isCalled && item.receiver !== undefined;
  }
  if (before === ".") return false;
  if (useAround(token)) return before !== "as" && (item.kind !== "function" || after !== "::");
  if (item.kind === "macro" || after === "!") return item.kind === "macro" && after === "!";
  if (item.kind === "module") return after === "::" && !isCalled;
  if (item.kind === "parameter") return before !== "::" && after !== "::" && !(after === ":" && isFieldEntry(token));
  if (item.kind !== "function") return true;
  return before === "::" ? !/^\p{Lu}/u.test(qualifierOf(token)?.text ?? "") && (after !== "::" || isCalled) : isCalled;
}

/** Whether the token names a field in `Date { name: 1 }`, `Date { name }` or `Date { ref name }`. */
export function isFieldEntry(token: Linked): boolean {
  const { opener, next } = token;
  const record = opener?.text === "{" ? nameBefore(opener) : undefined;
  if (!record || !/^\p{Lu}|^\$/u.test(record.previous?.text === "$" ? "$" : record.text)) return false;
  if (/^(struct|enum|union|->)$/.test(record.previous?.text ?? "")) return false;
  return /^[{,\]]$/.test(startOfEntry(token).previous?.text ?? "") && /^[:,}]$/.test(next?.text ?? "");
}

/** The `ref` of `ref mut name`. */
export function startOfEntry(name: Linked): Linked {
  return name.previous && /^(ref|mut)$/.test(name.previous.text) ? startOfEntry(name.previous) : name;
}

/** Whether a path says whose member the name is, and that is the item's owner. Undefined where it does not say. */
export function namesOwner(owners: readonly string[], token: Linked, ownerOfSelf?: string): boolean | undefined {
  const written = token.opener && isFieldEntry(token) ? nameBefore(token.opener) : qualifierOf(token);
  const name = written?.text === "Self" ? ownerOfSelf : written?.text;
  return name === undefined || written?.previous?.text === "$" ? undefined : owners.includes(name);
}
