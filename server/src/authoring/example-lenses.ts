import path from "node:path";
import { MessageType, ShowMessageNotification, type CodeLens, type Range } from "vscode-languageserver";
import { headOf } from "../../../diagnostics/src/authoring/explanation";
import { placedExamples, type PlacedExample } from "../../../diagnostics/src/authoring/placed-examples";
import type { RegistryFile } from "../../../diagnostics/src/registry/formats/registry-file";
import { Cancelled } from "../system/failure";
import { CHECK_EXAMPLES_COMMAND } from "./commands";
import { counted, type ExampleResults } from "./example-results";
import type { AuthoringHost } from "./host";
import type { IndexedRegistry } from "./registry-index";

/** The examples of the entries that a file declares, wherever their texts are. */
export function examplesOf({ registry }: IndexedRegistry, file: RegistryFile, only?: string): PlacedExample[] {
  const codes = new Set(file.declarations.map(({ code }) => code));
  return (only ? [only] : [...codes]).flatMap((code) => {
    const record = registry.records.get(code);
    return record ? placedExamples(record.main) : [];
  });
}

/** One over each entry that has examples, and one over the first macro for all of them. */
export function lensesIn({ registry, entries }: IndexedRegistry, file: RegistryFile, uri: string): CodeLens[] {
  const lens = (range: Range, title: string, ...code: string[]): CodeLens => ({
    range,
    command: { title, command: CHECK_EXAMPLES_COMMAND, arguments: [uri, ...code] },
  });
  const countOf = (code: string): number =>
    entries.get(code)?.examples.filter(({ expect }) => expect !== "ignore").length ?? 0;
  const lenses = file.declarations.flatMap((declaration) => {
    const { code } = declaration;
    const count = registry.records.get(code)?.main.declaration === declaration ? countOf(code) : 0;
    return count > 0 ? lens(headOf({ file, declaration }).range, `Check ${counted(count, "example")}`, code) : [];
  });
  const start = file.macros[0]?.start;
  const total = [...new Set(file.declarations.map(({ code }) => code))].reduce((sum, code) => sum + countOf(code), 0);
  if (start === undefined || total === 0) return lenses;
  return [lens(file.lines.rangeOf({ start, end: start }), `Check all examples (${total})`), ...lenses];
}

/** Checks examples under a progress bar that can cancel them, then says how it went. */
export async function checkWithProgress(
  examples: readonly PlacedExample[],
  results: ExampleResults,
  host: AuthoringHost,
  onResult: () => void,
): Promise<void> {
  const first = examples[0];
  if (!first) return;
  const toolchain = await host.toolchainFor(path.dirname(first.file));
  const progress = await host.connection.window.createWorkDoneProgress();
  const cancel = new AbortController();
  progress.token.onCancellationRequested(() => cancel.abort());
  progress.begin("Checking examples", 0, `0 of ${examples.length}`, true);
  try {
    const onProgress = (done: number, total: number): void => {
      progress.report(Math.floor((100 * done) / total), `${done} of ${total}`);
      onResult();
    };
    await results.check(examples, toolchain, { signal: cancel.signal, onProgress });
    const message = results.summary(examples, toolchain);
    await host.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    progress.done();
  }
}
