import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import type { Item } from "../../project/changes/item";
import { moduleKey } from "../../project/changes/modules";
import { startOfGroup, stretch } from "../../syntax/loose/linked-tokens";
import { between, rewrite, type Mending, type Scene } from "./mending";

/** What was private to a module is now needed outside it. It gets no more visibility than that takes. */
export function mendVisibility(diagnosis: DiagnosisOf<"private-item">, scene: Scene): Mending[] {
  return privateItems(diagnosis, scene).flatMap((item) => {
    const [first] = scene.comparison.code.tokensAt(item.at);
    if (!first) return [];
    // A tuple's field starts at its type.
    const before = first.previous?.text === ")" ? startOfGroup(first.previous).previous : first.previous;
    const keyword = [first, before].find((token) => token?.text === "pub");
    const restriction = keyword?.next?.text === "(" && /^(crate|super|self|in)$/.test(keyword.next.next?.text ?? "");
    if (keyword && !restriction) return [];
    const at = keyword ? stretch(keyword, keyword.next?.partner) : between(first, first.start, first.start);
    const wider = ["pub(crate)", "pub"].filter((visibility) => visibility !== scene.comparison.code.textOf(at));
    const options = wider.map((visibility) => ({ rewrites: [rewrite(at, keyword ? visibility : `${visibility} `)] }));
    return [{ aspect: "visibility", at, scope: diagnosis.at, options }];
  });
}

function privateItems({ what, names, owner, definedAt, at }: DiagnosisOf<"private-item">, scene: Scene): Item[] {
  const { outlines, code } = scene.comparison;
  const defined = definedAt.flatMap((place) => outlines.around({ ...place, end: place.start + 1 }).slice(0, 1));
  if (what === "item") return defined;
  const name = owner?.name ?? code.tokensAt(at).at(-1)?.text ?? "";
  const structs = outlines.named(name).filter(({ kind }) => kind === "struct");
  const isConcerned = (struct: Item): boolean =>
    scene.changes.some(
      ({ kind, was, now }) =>
        kind === "moved" && (now === struct || moduleKey(was.module) === moduleKey(struct.module)),
    );
  const [struct] = structs.length > 1 ? structs.filter(isConcerned) : structs;
  return struct?.slots.filter((slot) => what === "constructor" || names.includes(slot.name)) ?? [];
}
