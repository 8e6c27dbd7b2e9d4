import type { Diagnosis } from "../../../diagnostics/src/diagnosis/diagnosis";
import { causesFor, type Guide } from "../../../diagnostics/src/guides/guide";
import { blocksOf } from "../../../diagnostics/src/registry/blocks";
import type { GuideView, Page } from "../../../protocol/page";
import type { Services } from "./services";

/** The general part of a page: our guide, then the compiler's explanation. */
export function topic(
  { catalog, guides }: Services,
  code: string | null,
  diagnosis?: Diagnosis,
  chosenGuide?: string,
): Omit<Page, "target"> | undefined {
  const found = code ? catalog.find(code) : undefined;
  const usual = diagnosis ? guides.forDiagnosis(diagnosis) : guides.find(found?.entry.code ?? code ?? "");
  const guide = chosenGuide ? guides.find(chosenGuide) : usual;
  if (!found && !guide) return undefined;
  return {
    code: found?.entry.code ?? null,
    title: guide?.title ?? found?.entry.title ?? "",
    links: [],
    guide: guide && guideView(guide, diagnosis),
    explanation: found && { status: found.entry.status, origin: found.origin, blocks: blocksOf(found.entry.markdown) },
  };
}

function guideView(guide: Guide, diagnosis?: Diagnosis): GuideView {
  const causes = causesFor(guide, diagnosis).map(({ title, matches, markdown }) => ({
    title,
    matches,
    blocks: blocksOf(markdown),
  }));
  return { summary: guide.summary, causes, reading: guide.reading };
}
