import { inFileOrder } from "../../../diagnostics/src/authoring/finding";
import type { RegistryFix } from "../../../diagnostics/src/authoring/registry-fix";
import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import { LineIndex } from "../../../diagnostics/src/compiler/positions";
import { RegistryIndex } from "../../../server/src/authoring/registry-index";
import { Texts } from "../../../server/src/authoring/texts";
import os from "node:os";
import path from "node:path";

/** No such folder exists: every file is an unsaved buffer. */
const ROOT = path.join(os.tmpdir(), "errata-unsaved-workspace");

export type Files = Record<string, string>;

function finished<T>(work: Generator<void, T>) {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function indexed(files: Files) {
  const texts = new Texts((file) => files[path.relative(ROOT, file)]);
  const index = new RegistryIndex(texts, { folders: [ROOT], registries: [] });
  finished(index.update([]));
  return finished(index.update(Object.keys(files).map((name) => path.join(ROOT, name))))?.registries[0];
}

/** Each as `file:line code rule`. */
export function findingsOf(files: Files) {
  return inFileOrder(indexed(files)!.findings).map(
    ({ file, range, code, rule }) => `${path.relative(ROOT, file)}:${range.start.line + 1} ${code} ${rule}`,
  );
}

export function applied(files: Files, { edits, newFile }: RegistryFix) {
  const result = { ...files, ...(newFile && { [path.relative(ROOT, newFile.file)]: newFile.text }) };
  for (const [name, text] of Object.entries(files)) {
    const lines = new LineIndex(text);
    const own = edits.filter(({ file }) => file === path.join(ROOT, name));
    const changes = own.map(({ range, text }) => ({
      start: lines.offsetAt(range.start),
      end: lines.offsetAt(range.end),
      text,
    }));
    result[name] = applyChanges(text, changes);
  }
  return result;
}
