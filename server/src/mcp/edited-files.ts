// Which check an agent's edits are tried against, and whether the compiler would read them at all.
import path from "node:path";
import { WAITS_FOR_ERRORS } from "../checks/cargo/coverage";
import { readSavedText } from "../checks/disk-sources";
import { manifestFor } from "../checks/locate-project";
import { isManifest } from "../checks/paths";
import type { OpenCheck } from "../cli/open-check";
import { Failure } from "../system/failure";
import { isWithin } from "../system/files";
import type { Session, Turn } from "./session";

export function sourceAt(name: string, session: Session): string {
  const file = session.resolve(name);
  if (!file.endsWith(".rs") && !isManifest(file))
    throw new Failure(`${name} is neither a .rs file nor a Cargo.toml. Call again with edits to such files only.`);
  if (readSavedText(file) === undefined)
    throw new Failure(`${name} is no file that can be read. Call again with a saved file's path from ${session.root}.`);
  return file;
}

/** A check of a whole project, so that what uses the files is compiled too. The one that the agent asked for is warm. */
export async function checkOf(files: readonly string[], session: Session, { current }: Turn): Promise<OpenCheck> {
  const [first = ""] = files;
  const asked = session.checkedFolders().filter((folder) => files.every((file) => isWithin(folder, file)));
  const ownPackage = path.dirname(manifestFor(first) ?? first);
  const folders = [...asked.slice(0, 1), session.root, ownPackage].filter(
    (folder) => isWithin(session.root, folder) && manifestFor(folder),
  );
  for (const folder of new Set(folders)) {
    const open = await current(folder);
    if (files.some((file) => !whyUnread(file, open))) return open;
  }
  // It needs a feature, or belongs to no package.
  return current(first);
}

function whyUnread(file: string, { analysis: { check }, nameOf }: OpenCheck): string | undefined {
  if (isManifest(file)) return check.covers(file) ? undefined : `${nameOf(file)} is not part of the checked project.`;
  const reason = check.whyNotCompiled(file);
  return reason?.includes(WAITS_FOR_ERRORS) ? undefined : reason;
}

/** A sentence for each file that the compiler has not read. Throws if a trial would say nothing of the edits. */
export function unreadFiles(files: readonly string[], open: OpenCheck): string[] {
  const { check, sources } = open.analysis;
  const reasons = files.flatMap((file) => whyUnread(file, open) ?? []);
  if (reasons.length === files.length)
    throw new Failure(`${reasons[0]} So the edit cannot be tried. Call again with a file that \`check\` compiles.`);
  const foreign = files.find((file) => !check.covers(file));
  if (foreign) throw new Failure(`${open.nameOf(foreign)} is in another project. Call again for each project.`);
  const fixed = files.find((file) => !sources.isEditable(file));
  if (fixed)
    throw new Failure(`${open.nameOf(fixed)} is generated or vendored. Call again with an edit to your own code.`);
  return reasons.map((reason) => `Before the edit, ${reason}`);
}
