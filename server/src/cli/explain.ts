import type { Guide } from "../../../diagnostics/src/guides/guide";
import { normalizeCode, resemblesErrorCode } from "../../../diagnostics/src/registry/codes";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { entryFromMarkdown } from "../../../diagnostics/src/registry/entry-from-markdown";
import { PackedGuides } from "../guides/packed-guides";
import { Failure } from "../system/failure";
import { explanationText, guideMarkdown, unknownCodeText, wantsColour } from "./explanation-text";
import { openCatalog, remark } from "./open-catalog";

export interface ExplainOptions {
  json?: boolean;
  registry?: string;
}

export async function run([typed = ""]: readonly string[], options: ExplainOptions): Promise<number> {
  if (typed === "-") return (await import("./explain-output")).explainOutput(options);
  if (typed.trim() === "") throw new Failure("No code was given. Try `errata explain E0382`.");
  const { json, registry } = options;
  const code = normalizeCode(typed) ?? typed;
  const catalog = await openCatalog({ registry, parts: [resemblesErrorCode(code) ? "codes" : "lints"] });
  const found = catalog.find(code);
  // Another registry may mean something else by the same code.
  const wantsGuide = registry === undefined && !(json && found);
  const guide = wantsGuide ? new PackedGuides().find(code.replaceAll("_", "-")) : undefined;
  const entry = found?.entry ?? (guide && entryOfGuide(guide));
  if (!entry) {
    remark(unknownCodeText(code, catalog, registry));
    return 1;
  }
  process.stdout.write(json ? `${JSON.stringify(entry, null, 2)}\n` : explanationText({ found, guide }, wantsColour()));
  return 0;
}

function entryOfGuide(guide: Guide): Entry {
  return { ...entryFromMarkdown(guide.id, `${guideMarkdown(guide)}\n`), title: guide.title };
}
