import { expect, test } from "vitest";
import { ERRATA } from "../../support/built";
import { ErrataCommand } from "../black-box/errata-command";
import { claimPlace, WorkFolder } from "../black-box/work-folder";
import { outcomeOf } from "./outcome";
import { smallProjects } from "./small-projects";

/** On pinned releases from the registry. Their crates build in seconds. */
const SAMPLE = [
  "feature/uuid-v4",
  "feature/tokio-sync-private",
  "dependency/transitive-only",
  "derive/with-its-feature",
  "import/itertools-adaptors",
  "version/rand-thread-rng",
];

const folder = new WorkFolder(claimPlace("sample"), "project");

test.each(SAMPLE)("repairs %s", { timeout: 600_000 }, async (name) => {
  const subject = (await smallProjects(folder)).find((each) => each.name === name)!;
  const { result, fault, repair } = await outcomeOf(subject, await ErrataCommand.at(ERRATA));
  expect(result, fault ?? repair.trouble).toBe("right");
});
