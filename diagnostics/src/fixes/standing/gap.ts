import type { Gap } from "../../diagnosis/dependencies/gap";
import { featuresText } from "../../project/dependencies/words";
import { asGuess, changesManifest, type Candidate } from "../fix";

/** Where the code is right and Cargo.toml is behind, a change to the code only gets round that: `std::fs` for `tokio::fs`. */
export function inViewOfGap(candidates: readonly Candidate[], gap: Gap | undefined): Candidate[] {
  const doubt = gap?.isCertain ? doubtFrom(gap) : undefined;
  return candidates.map((candidate) =>
    doubt && candidate.standing === "sound" && !changesManifest(candidate) ? asGuess(candidate, doubt) : candidate,
  );
}

function doubtFrom(gap: Gap): string | undefined {
  if (gap.kind === "missing-feature") return `the code may be right as it is, with ${featuresText(gap.ways[0])}`;
  if (gap.kind !== "missing-package" || (gap.source.from === "registry" && !gap.source.isWellKnown)) return undefined;
  return `the code may be right as it is, with the crate \`${gap.crate}\``;
}
