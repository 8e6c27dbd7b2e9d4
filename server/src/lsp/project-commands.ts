import path from "node:path";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { problemLine } from "../../../diagnostics/src/render/problem-line";
import type { CheckResult, RepairPreview } from "../../../protocol/messages";
import { isOtherPeoplesCode } from "../checks/disk-sources";
import { manifestFor } from "../checks/locate-project";
import { Cancelled, Failure } from "../system/failure";
import { displayName } from "../system/files";
import type { TrackedProject } from "../workspace/tracked-project";
import { previewOf } from "./fix-requests";
import type { Services } from "./services";

function fileOf({ documents }: Services, uri: string): string {
  const file = documents.pathOf(uri);
  if (!file) throw new Failure("The compiler can only check a file on disk. Save this one first.");
  return file;
}

function checkFailed(tracked: TrackedProject): unknown {
  return tracked.failure ?? new Cancelled();
}

export async function checkNow(services: Services, uri: string | undefined, signal: AbortSignal): Promise<CheckResult> {
  const { workspace, documents, client } = services;
  const files = uri
    ? [fileOf(services, uri)]
    : [...documents.openRustFiles(), ...client.folders.flatMap((folder) => manifestFor(folder) ?? [])];
  if (files.length === 0) throw new Failure("There is no Rust project to check. Open a Rust file first.");
  const projects = new Set<TrackedProject>();
  for (const file of files) if (uri || !isOtherPeoplesCode(file)) projects.add(await workspace.projectFor(file));
  const counts: CheckResult = { errors: 0, warnings: 0 };
  for (const tracked of projects) {
    signal.addEventListener("abort", () => tracked.stop());
    if (!signal.aborted) await tracked.check();
    if (!tracked.analysis || tracked.needsCheck) throw checkFailed(tracked);
    const errors = errorsOf(tracked.analysis.problems).length;
    counts.errors += errors;
    counts.warnings += tracked.analysis.problems.length - errors;
    counts.notice ??= differenceFromRustAnalyzer(services, tracked);
  }
  return counts;
}

function differenceFromRustAnalyzer({ workspace }: Services, tracked: TrackedProject): string | undefined {
  const { comparison, policy } = workspace;
  const { anchor } = tracked.project;
  const disagreement = comparison.disagreement(tracked);
  if (disagreement || !policy.followsRustAnalyzer(anchor)) return disagreement;
  const unseen = errorsOf(tracked.analysis?.problems ?? []).find((problem) => !comparison.isExpected(tracked, problem));
  const line = unseen && problemLine(unseen, (file) => displayName(path.dirname(anchor), file));
  return (
    line &&
    `rust-analyzer does not show this, or not yet: ${line}. Set \`errata.diagnostics\` to "on" to see Errata's errors.`
  );
}

export async function repairFile(services: Services, uri: string, cancelled: AbortSignal): Promise<RepairPreview> {
  const { workspace, offeredEdits } = services;
  const file = fileOf(services, uri);
  const tracked = await workspace.projectFor(file);
  const [analysis, finder] = await Promise.all([tracked.current(file), workspace.loadFinder()]);
  if (!analysis || !tracked.isCurrent) throw checkFailed(tracked);
  const obstacle = workspace.comparison.disagreement(tracked, file) ?? analysis.check.whyNotCompiled(file);
  if (obstacle) throw new Failure(obstacle);
  const signal = AbortSignal.any([cancelled, tracked.textSignal]);
  const { sources } = analysis;
  const { compiles, steps, guesses, edits, remaining } = await finder.repair({
    checked: analysis,
    trial: (changed, hints) => analysis.trial(changed, { ...hints, signal }),
    inScope: (problem) => problem.file === file,
  });
  const root = path.dirname(tracked.project.anchor);
  return {
    id: edits.length > 0 ? offeredEdits.add(sources, edits) : null,
    compiles,
    fixes: steps,
    guesses,
    remaining: remaining.map((problem) => problemLine(problem, (other) => displayName(root, other))),
    files: previewOf(services, sources, edits),
  };
}
