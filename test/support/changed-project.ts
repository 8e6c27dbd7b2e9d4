import { expect } from "vitest";
import { stagesOf } from "./changes";
import { commitAll } from "./git";
import { readText, temporaryFolder } from "./project";
import { writeFiles } from "./rustc";

/** A project as the user has changed it, in a repository whose HEAD is the version before. See `stagesOf`. */
export function changedProject(files: Record<string, string>, { history = true } = {}) {
  const stages = stagesOf(files);
  const folder = temporaryFolder(stages.original);
  if (history) commitAll(folder);
  writeFiles(folder, Object.entries(stages.changed));
  return { ...stages, folder };
}

export function expectFiles(folder: string, files: Record<string, string>) {
  expect(Object.fromEntries(Object.keys(files).map((name) => [name, readText(folder, name)]))).toEqual(files);
}
