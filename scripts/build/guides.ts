import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { cleanText } from "../../diagnostics/src/compiler/positions";
import type { Guide } from "../../diagnostics/src/guides/guide";
import { parseGuide } from "../../diagnostics/src/guides/parse-guide";
import { GUIDES_ASSET, packGuides } from "../../server/src/guides/packed-guides";
import { ROOT, writeOutput } from "./output";

const FOLDER = path.join(ROOT, "diagnostics", "guides");

export function readGuideSources(): Guide[] {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(".md"));
  return names.sort().map((name) => {
    const text = cleanText(readFileSync(path.join(FOLDER, name), "utf8"));
    const { guide, faults } = parseGuide(path.basename(name, ".md"), text);
    if (faults.length > 0)
      throw new Error(`diagnostics/guides/${name}: ${faults.join("; ")}. See docs/writing-guides.md.`);
    return guide;
  });
}

export async function build(): Promise<void> {
  writeOutput(GUIDES_ASSET, packGuides(readGuideSources()));
}
