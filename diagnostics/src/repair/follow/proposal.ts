import type { Proposal } from "../../fixes/fix";
import type { Change } from "../../project/changes/change";
import type { Comparison } from "../../project/changes/comparison";
import { genericName } from "../../project/changes/item";
import { placeName } from "../../render/place-names";
import { listed, quoted } from "../../stories/causes/deeds";
import { counted } from "../../stories/causes/tell-cause";
import type { Outcome } from "./outcome";

export function titleOf(change: Change): string {
  const { was, now } = change;
  switch (change.kind) {
    case "renamed":
      return `Rename the uses of \`${was.name}\` to \`${now.name}\``;
    case "moved":
      return `Follow \`${now.name}\` to its new place`;
    case "generics":
      return `Give the uses of \`${now.name}\` their ${listed(change.added.map(({ declaration }) => `\`${genericName(declaration)}\``))}`;
    case "added":
      return now.kind === "variant"
        ? `Add an arm for \`${now.name}\` to each \`match\``
        : `Add \`${now.name}\` to each \`impl\``;
    default:
      return `Update the ${now.kind === "function" ? "calls" : "uses"} of ${quoted(now)}`;
  }
}

export function describe(outcome: Outcome, { sources }: Comparison): Pick<Proposal, "title" | "cost" | "doubt"> {
  const { change, places, standing, doubt, unchecked } = outcome;
  const [first, ...more] = unchecked;
  const cost = [
    `changes ${counted(places, "place")}`,
    standing === "scaffold" && "panics until you fill it in",
    first &&
      `${placeName(sources, first)}${more.length > 0 ? ` and ${more.length} more` : ""} may need it too, in code that was not compiled`,
  ];
  return { title: titleOf(change), cost: cost.filter(Boolean).join("; "), doubt };
}
