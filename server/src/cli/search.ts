import { paintSentence, painter } from "../../../diagnostics/src/render/terminal-style";
import { PackedGuides } from "../guides/packed-guides";
import { SearchService } from "../search/search-service";
import { Failure } from "../system/failure";
import { wantsColour } from "./explanation-text";
import { openCatalog, remark } from "./open-catalog";

export interface SearchOptions {
  json?: boolean;
  registry?: string;
}

export async function run(words: readonly string[], { json, registry }: SearchOptions): Promise<number> {
  const query = words.join(" ");
  if (!query.trim()) throw new Failure("There is nothing to search for. Give some words or a compiler message.");
  // Another registry may use the same codes for other errors.
  const service = new SearchService(
    await openCatalog({ registry }),
    registry === undefined ? new PackedGuides() : null,
  );
  const hits = await service.search(query);

  const paint = painter(wantsColour());
  const rows = hits.map(({ code, title }) => `${paint("bold", code)}  ${paintSentence(paint, title)}\n`);
  process.stdout.write(json ? `${JSON.stringify(hits, null, 2)}\n` : rows.join(""));
  if (hits.length === 0) remark("Nothing was found. Try other words, or paste the compiler's message.");
  return hits.length > 0 ? 0 : 1;
}
