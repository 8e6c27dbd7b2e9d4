import path from "node:path";
import type { Texts } from "../../../../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../../../../diagnostics/src/compiler/problem";
import type { ProcessResult } from "../../../system/run-process";
import { innermostFolder } from "../../paths";
import { withinLimit } from "../../read-problems";
import type { Mirror } from "../../trials/mirror";
import { notBuilt, observeTests, type TestOptions, type TestRun } from "../../trials/test-run";
import type { Member } from "../layout/members";
import { CargoRefusal } from "../output/cargo-failure";
import { buildTests, runCargo } from "../run-cargo";
import type { SavedCheck } from "../saved-check";
import { packageArguments } from "../selection";
import { selectionFor } from "./cargo-trial";
import type { MirrorCargo } from "./mirror-cargo";
import { problemsIn } from "./trial-problems";

interface Setting {
  saved: SavedCheck;
  cargo: MirrorCargo;
  mirror: Mirror;
  changed: Texts;
}

/** Builds the tests first, so that the time limit is theirs alone. */
export async function runCargoTests(
  { saved, cargo, mirror, changed }: Setting,
  options: TestOptions,
): Promise<TestRun> {
  // Tests read their data from anywhere in the repository.
  await mirror.widen("repository");
  const args = [
    ...chosenTests(saved, [...changed.keys(), ...(options.alsoFor ?? [])]),
    ...saved.plan.selector.user.forTests(),
  ];
  const report = await cargo.build(mirror, changed, options, (request) => buildTests(request, args));
  if (report instanceof CargoRefusal) throw report;
  const errors = withinLimit(errorsOf([...problemsIn(saved, changed, report.targets), ...report.remarks]));
  if (errors.length > 0) return notBuilt(errors);
  const offline = saved.plan.selector.user.isOffline ? [] : ["--offline"];
  try {
    return await observeTests(
      options,
      ({ signal, timeLimitMs }) =>
        runCargo(
          cargo.request(mirror, { ...options, signal }, offline),
          "test",
          ["--no-fail-fast", ...args],
          timeLimitMs,
        ),
      failedPrograms,
    );
  } finally {
    mirror.restore();
  }
}

function chosenTests(saved: SavedCheck, files: readonly string[]): string[] {
  const { members, selector } = saved.plan;
  const leaves = files.length > 0 ? selectionFor(saved, files) : undefined;
  // Programs that are judged alone are tested alone.
  if (leaves?.targets && !leaves.runs[0]?.includes("--all-targets")) return leaves.runs[0] ?? [];
  const affected = affectedMembers(saved, files);
  return packageArguments(affected.length > 0 ? affected : selector.taken, members);
}

/** None if a file belongs to the whole workspace. */
function affectedMembers(saved: SavedCheck, files: readonly string[]): Member[] {
  const { members, selector } = saved.plan;
  const owners = files.map((file) => innermostFolder(saved.directories, file));
  if (files.includes(path.join(members.root, "Cargo.toml"))) return [];
  const readers = saved.ownTargets.filter((target) => target.readsAny(files)).map(({ unit }) => unit.directory);
  const reached = members.withDependents([...owners.flatMap((owner) => owner ?? []), ...readers]);
  return reached.filter((member) => selector.taken.includes(member) || owners.includes(member.directory));
}

/** As the arguments that run each again. */
function failedPrograms({ stderr }: ProcessResult): string[] {
  const named = Array.from(
    stderr.matchAll(/^error: (?:doc)?test failed, to rerun pass [`'](.*)[`']/gm),
    ([, args]) => `cargo test ${args}`,
  );
  return named.length > 0 ? named : ["cargo test"];
}
