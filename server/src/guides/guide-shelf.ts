import { readFileSync } from "node:fs";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import { guideFor, type Guide } from "../../../diagnostics/src/guides/guide";
import { assetPath } from "../system/assets";
import { Failure, messageOf } from "../system/failure";

export const GUIDES_ASSET = "guides.json";

/** The guides that the build packed, read on first use. */
export class GuideShelf {
  private guides: readonly Guide[] | undefined;

  /** @param id a code, or the name of a guide for an error that has none; in any case */
  find(id: string): Guide | undefined {
    const wanted = id.trim().toLowerCase();
    return this.all().find((guide) => guide.id.toLowerCase() === wanted);
  }

  forProblem(problem: Problem): Guide | undefined {
    return guideFor(this.all(), problem);
  }

  all(): readonly Guide[] {
    return (this.guides ??= readGuides());
  }
}

function readGuides(): Guide[] {
  try {
    return JSON.parse(readFileSync(assetPath(GUIDES_ASSET), "utf8")) as Guide[];
  } catch (error) {
    throw new Failure(`The guides cannot be read (${messageOf(error)}). Reinstall Errata, or run \`npm run build\`.`);
  }
}
