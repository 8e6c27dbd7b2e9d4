import { isBinding } from "../../../syntax/bindings";
import { ancestors, closest } from "../../../syntax/navigation";
import { isInType } from "../../../syntax/places";
import { swappedWord, type Hunk, type PlacedToken } from "../../token-change";
import type { Doubt, Revision } from "../revision";
import { isPlumbing, meanTheSame } from "../same-meaning";
import { otherName } from "./other-name";
import { otherType } from "./other-type";

/** Whatever the user wrote, they wrote for a reason: a name, a call or a value must not go without a trace. */
export const replacedCode: Doubt = (revision) => {
  const { change, cause } = revision;
  const swap = swappedWord(change);
  if (swap && cause?.diagnosis.kind === "unknown-name") return otherName(revision, swap.was, swap.now.text);
  for (const token of revision.vanished()) {
    const doubt = token.kind === "word" ? vanishedWord(revision, token) : vanishedLiteral(revision, token);
    if (doubt) return doubt;
  }
  const dropped = change.hunks.find((hunk) => dropsArgument(revision, hunk))?.removed.find(({ text }) => text !== ",");
  return dropped && `\`${dropped.text}\` is no longer passed, and may be needed`;
};

function vanishedWord(revision: Revision, token: PlacedToken): string | undefined {
  const { change, before } = revision;
  const node = before.nodeAt(token);
  if (!node || node.text.replace(/!$/, "") !== token.text || !/identifier$|^primitive_type$/.test(node.type))
    return undefined;
  if (isBinding(node) || closest(node, "use_declaration", "attribute_item", "lifetime", "label")) return undefined;
  if (change.added.some(({ text }) => meanTheSame(token.text, text))) return undefined;
  const inItsPlace = change.hunks
    .find(({ removed }) => removed.includes(token))
    ?.added.filter(({ kind }) => kind === "word");
  // An `impl` has no choice but to follow its trait.
  if (revision.cause?.diagnosis.kind === "wrong-signature" && closest(node, "impl_item")) return undefined;
  if (isInType(node)) return otherType(node, inItsPlace?.map(({ text }) => text) ?? []);
  if (isPlumbing(token.text) || /^(unwrap|expect)$/.test(token.text)) return undefined;
  const successor = inItsPlace?.find((word) => change.added.includes(word));
  return successor ? otherName(revision, token, successor.text) : `\`${token.text}\` is dropped, and may be needed`;
}

function vanishedLiteral({ change, before }: Revision, token: PlacedToken): string | undefined {
  // `1` says what `1.0` does, and `'a'` what `"a"` does.
  const valueOf = ({ kind, text }: PlacedToken): string =>
    kind === "number" ? String(parseFloat(text.replaceAll("_", ""))) : text.replace(/^[bcr#]*["']|["']#*$/g, "");
  const isKept = change.added.some((other) => other.kind !== "mark" && valueOf(other) === valueOf(token));
  const isMadeWhole =
    token.kind === "number" && token.text.includes(".") && !change.added.some(({ text }) => text.includes("."));
  const sum = ancestors(before.nodeAt(token)).findLast((_, at, chain) =>
    chain.slice(1, at + 1).every(({ type }) => /^(binary|parenthesized)_/.test(type)),
  );
  if (isMadeWhole && sum?.text.includes("/")) return `without the \`${token.text}\`, the division drops its fraction`;
  return isKept ? undefined : `\`${token.text}\` is dropped or changed, and may be needed`;
}

/** Its name may well stand elsewhere on the line. */
function dropsArgument({ change, before }: Revision, { removed, added }: Hunk): boolean {
  const comma = removed.find(({ text }) => text === ",");
  if (!comma || removed.length < 2 || added.length > 0 || !change.removed.includes(comma)) return false;
  return before.nodeAt(comma)?.type === "arguments";
}
