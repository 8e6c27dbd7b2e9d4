import type { Edit } from "../../../compiler/problem";
import { methodCallOn } from "../../../syntax/calls";
import { keepOnly, replaceRange } from "../../../syntax/edit-builders";
import { callsIn } from "../../../syntax/effects";
import { rootsMentioning } from "../../../syntax/items";
import { contains, descendants, enclosingFunction, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { reachedFrom } from "../../../syntax/writes";
import { fixRule } from "../../fix";
import { heldValueOf, type HeldValue } from "./held-value";
import { exchangeImport, hasCrate, mentionsOf, renamed } from "./imports";

const TAKES = { Mutex: /^lock$/, RwLock: /^(read|write)$/ };

/** A lock is held over an `.await`. The runtime's own lock may be, so nothing changes in what happens as one step. */
export const asyncLock = fixRule({
  name: "async-lock",
  kinds: ["future-not-send"],
  propose({ diagnosis, node, trees }) {
    const held = heldValueOf(trees, diagnosis);
    const lock = (["Mutex", "RwLock"] as const).find((name) => diagnosis.value?.type.name.startsWith(name));
    if (!held || !lock || !hasCrate(trees, node, "tokio")) return [];
    const roots = rootsMentioning(
      trees,
      new RegExp(`\\b${lock}\\b|\\.${lock === "Mutex" ? "lock" : "(read|write)"}\\(\\)`),
      node,
    );
    const mentions = roots.flatMap((root) => mentionsOf(root, lock));
    // Without types, one lock cannot be told from another.
    const written = new Set(mentions.flatMap((each) => field(each.parent, "type_arguments")?.text ?? []));
    const made = mentions.filter((each) => each.nextSibling?.type === "::" && !isInTest(each));
    if (written.size > 1 || made.length > 1) return [];
    const path = `tokio::sync::${lock}`;
    const edits = [
      ...roots.flatMap((root) => exchangeImport(root, lock, path)),
      ...mentions.filter(({ text }) => text !== lock).map((each) => renamed(each, path)),
      ...roots.flatMap((root) => awaitedLocks(root, TAKES[lock])),
    ];
    const doubt = isTakenMeanwhile(trees, held, TAKES[lock])
      ? "the awaited code takes a lock too, and hangs if it is this one"
      : undefined;
    const cost = "the lock is held during the wait, and every use of it is awaited";
    return [
      {
        title: `Use tokio's \`${lock}\`, which may be held over an \`.await\``,
        price: "copy",
        cost,
        restates: true,
        doubt,
        edits,
      },
    ];
  },
});

function isInTest(node: SyntaxNode): boolean {
  return /test\]$/.test(enclosingFunction(node)?.previousNamedSibling?.text ?? "");
}

function awaitedLocks(root: SyntaxNode, takes: RegExp): Edit[] {
  return callsIn(root).flatMap(({ node, name, receiver, args }) => {
    const next = methodCallOn(node);
    const unwrapped = /^(unwrap|expect)$/.test(next?.name.text ?? "") ? next?.node : undefined;
    if (!receiver || args.length > 0 || /std(in|out|err)/.test(receiver.text)) return [];
    if (name.text === "into_inner" && unwrapped) return keepOnly(unwrapped, node);
    return takes.test(name.text) ? [replaceRange(node, node.endIndex, (unwrapped ?? node).endIndex, ".await")] : [];
  });
}

function isTakenMeanwhile(trees: SyntaxTrees, { node, pause }: HeldValue, takes: RegExp): boolean {
  const scope = node.parent?.parent ?? pause;
  const later = [pause, ...descendants(scope, "await_expression").filter((each) => each.startIndex > node.endIndex)];
  return reachedFrom(trees, later)
    .flatMap(callsIn)
    .some((call) => takes.test(call.name.text) && call.args.length === 0 && !contains(node, call.node));
}
