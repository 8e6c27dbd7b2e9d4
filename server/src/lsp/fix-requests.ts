import { applyEdits } from "../../../diagnostics/src/compiler/edits";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { testsText } from "../../../diagnostics/src/repair/test-report";
import type { RepairPreview } from "../../../protocol/messages";
import type { TestsView } from "../../../protocol/page";
import { Failure } from "../system/failure";
import type { Services } from "./services";

export function previewOf(
  { documents }: Services,
  sources: Pick<Sources, "read">,
  edits: readonly Edit[],
): RepairPreview["files"] {
  return [...applyEdits((file) => sources.read(file), edits)].map(([file, after]) => {
    return { uri: documents.uriOf(file), before: sources.read(file) ?? "", after };
  });
}

/** Runs the tests on the mirror, with the fix applied. The result shows on the fix from then on. */
export async function testFix(services: Services, id: string, cancelled: AbortSignal): Promise<TestsView> {
  const { workspace, offeredEdits, reporter } = services;
  const offer = offeredEdits.get(id);
  const isOffered = ({ analysis }: { analysis?: { sources: Sources } }): boolean =>
    analysis !== undefined && analysis.sources === offer.sources.deref();
  const tracked = workspace.projects.all().find(isOffered);
  const analysis = tracked?.analysis;
  if (!tracked?.isCurrent || !analysis)
    throw new Failure(
      "The code has changed since this fix was found, so no test was run. Save the file to get new fixes.",
    );
  const [finder, { FixTests }] = await Promise.all([workspace.loadFinder(), import("../history/fix-tests")]);
  const signal = AbortSignal.any([cancelled, tracked.textSignal]);
  const report = await new FixTests(analysis, analysis.comparedWith(finder), { signal }).run(offer.edits);
  const tests = { outcome: report.outcome, text: testsText(report) };
  offeredEdits.tested.set(offer.edits, tests);
  reporter.pagesChanged();
  return tests;
}
