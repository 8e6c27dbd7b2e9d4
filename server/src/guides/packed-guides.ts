import { readFileSync } from "node:fs";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Diagnosis } from "../../../diagnostics/src/diagnosis/diagnosis";
import { guideFor, type Guide } from "../../../diagnostics/src/guides/guide";
import { assetPath } from "../system/assets";
import { Failure, messageOf } from "../system/failure";

export const GUIDES_ASSET = "guides.json";

/** A JSON array with a guide on each line, its id first, so that one can be read without parsing the rest. */
export function packGuides(guides: readonly Guide[]): string {
  return `[\n${guides.map(({ id, ...rest }) => JSON.stringify({ id, ...rest })).join("\n,\n")}\n]\n`;
}

/** The guides that the build packed, read on first use. */
export class PackedGuides {
  private packed: Buffer | undefined;
  private guides: readonly Guide[] | undefined;
  private readonly matched = new WeakMap<Problem, Guide | undefined>();

  /** @param id a code, or the name of a guide for an error that has none; in any case */
  find(id: string): Guide | undefined {
    const name = /^e\d+$/i.test(id.trim()) ? id.trim().toUpperCase() : id.trim().toLowerCase();
    if (this.guides) return this.guides.find((guide) => guide.id === name);
    return this.read((packed) => {
      const start = packed.indexOf(`\n{"id":${JSON.stringify(name)},`);
      if (start < 0) return undefined;
      return JSON.parse(packed.toString("utf8", start, packed.indexOf("\n", start + 1))) as Guide;
    });
  }

  forDiagnosis(diagnosis: Diagnosis): Guide | undefined {
    const { problem } = diagnosis;
    if (!this.matched.has(problem)) this.matched.set(problem, guideFor(this.all(), diagnosis));
    return this.matched.get(problem);
  }

  all(): readonly Guide[] {
    return (this.guides ??= this.read((packed) => JSON.parse(packed.toString()) as Guide[]));
  }

  private read<T>(parse: (packed: Buffer) => T): T {
    try {
      return parse((this.packed ??= readFileSync(assetPath(GUIDES_ASSET))));
    } catch (error) {
      throw new Failure(`The guides cannot be read (${messageOf(error)}). Reinstall Errata, or run \`npm run build\`.`);
    }
  }
}
