import type { Finding } from "../../../diagnostics/src/authoring/finding";
import { exampleKey, type PlacedExample } from "../../../diagnostics/src/authoring/placed-examples";
import { mapInParallel } from "../system/parallel";
import type { Toolchain } from "../toolchain/toolchain";
import { testExample, type ExampleResult } from "./test-example";

export interface ExampleRun {
  signal?: AbortSignal;
  onProgress(done: number, total: number): void;
}

/** Results by an example's content: one follows its example as the file is edited, and goes when the example changes. */
export class ExampleResults {
  private readonly results = new Map<string, ExampleResult>();
  private readonly brokenCodes = new Set<string>();

  async check(examples: readonly PlacedExample[], toolchain: Toolchain, run: ExampleRun): Promise<void> {
    let done = 0;
    await mapInParallel(examples, async (placed) => {
      const result = await testExample(placed, toolchain, run.signal);
      this.results.set(exampleKey(placed), result);
      if (result.kind === "broken") this.brokenCodes.add(placed.code);
      run.onProgress(++done, examples.length);
    });
  }

  /** The codes that may have a finding. */
  codes(): string[] {
    return [...this.brokenCodes];
  }

  findings(examples: readonly PlacedExample[]): Finding[] {
    return examples.flatMap((placed) => {
      const { code, file, range } = placed;
      const result = this.results.get(exampleKey(placed));
      return result?.kind === "broken" ? { code, file, range, rule: result.rule, message: result.message } : [];
    });
  }

  skipped(examples: readonly PlacedExample[]): { placed: PlacedExample; message: string }[] {
    return examples.flatMap((placed) => {
      const result = this.results.get(exampleKey(placed));
      return result?.kind === "skipped" ? { placed, message: result.message } : [];
    });
  }

  summary(examples: readonly PlacedExample[], toolchain: Toolchain): string {
    const [broken, skipped] = [this.findings(examples).length, this.skipped(examples).length];
    const counts = [
      `${examples.length - broken - skipped} as expected`,
      ...(broken > 0 ? [`${broken} not`] : []),
      ...(skipped > 0 ? [`${skipped} skipped`] : []),
    ];
    return `Checked ${counted(examples.length, "example")} with Rust ${toolchain.release}: ${counts.join(", ")}.`;
  }
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
