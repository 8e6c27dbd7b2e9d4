import { librariesOf } from "../../../../diagnosis/dependencies/foreign-items";
import type { Site } from "../../../../diagnosis/dependencies/site";
import { definitionOf } from "../../../../project/dependencies/source-text";
import { namesInNote } from "../../../../project/dependencies/successors";
import { fixRule } from "../../../fix";
import { siteOf } from "../reach";
import { usesOf } from "./renamed-item";

/** Deprecation is an error here, and the note names what to use. */
export const deprecatedItem = fixRule({
  name: "deprecated-item",
  kinds: ["deprecated-use"],
  propose(mistake) {
    const { name, nameAt, note } = mistake.diagnosis;
    const site = siteOf(mistake);
    const successors = namesInNote(note, name);
    if (!nameAt) return [];
    return successors.map((now) => ({
      title: `Change \`${name}\` to \`${now}\`, as its deprecation note says`,
      price: "free",
      cost: `uses \`${now}\``,
      confidence: "likely",
      // Without this the standing takes it for any other name, which is a guess.
      restates: successors.length === 1 && (/renamed/i.test(note) || (!!site && forwardsTo(site, name, now))),
      edits: (site ? usesOf(site, name, nameAt) : [nameAt]).map((place) => ({ ...place, text: now })),
    }));
  },
});

/** Whether the old item is only another name for the new one: an alias, or a function that just calls it. */
function forwardsTo(site: Site, old: string, now: string): boolean {
  const call = new RegExp(
    `^[^{;=]*(=\\s*[\\w:]*\\b${now}\\b[^;]*;|\\{\\s*[\\w:.]*\\b${now}(::<[^(]*>)?\\([\\w\\s,]*\\)\\s*\\})`,
  );
  return librariesOf(site).some((library) =>
    library
      .itemsNamed(old)
      .some(
        (item) =>
          item.deprecated !== undefined &&
          call.test(definitionOf({ package: library, item }).replace(/\bwhere\b[^{;]*/, "")),
      ),
  );
}
