import { readFile } from "node:fs/promises";
import type { Messages } from "../../../diagnostics/src/search/documents";
import type { SearchHit, SearchIndex } from "../../../diagnostics/src/search/search-index";
import type { PackedGuides } from "../guides/packed-guides";
import type { Catalog } from "../registry/catalog";
import { assetPath } from "../system/assets";
import { periodicYield } from "../system/yielding";

export const MESSAGES_ASSET = "search-messages.json";

/** Searches the catalog's codes and lints, and the guides to errors that have no code. */
export class SearchService {
  private built: { revision: number; index: Promise<SearchIndex> } | undefined;

  /** @param guides null to search the catalog's text alone, without guides or rustc's messages */
  constructor(
    private readonly catalog: Pick<Catalog, "entries" | "lints" | "revision">,
    private readonly guides: Pick<PackedGuides, "all"> | null,
  ) {}

  /** Best first. The query is some words, a code, a message, or whole compiler output. */
  async search(query: string): Promise<SearchHit[]> {
    const { revision } = this.catalog;
    if (this.built?.revision !== revision) this.built = { revision, index: this.buildIndex() };
    try {
      return (await this.built.index).search(query);
    } catch (error) {
      this.built = undefined;
      throw error;
    }
  }

  private async buildIndex(): Promise<SearchIndex> {
    const [{ SearchIndex }, messages] = await Promise.all([
      import("../../../diagnostics/src/search/search-index"),
      this.guides ? readMessages() : {},
    ]);
    const corpus = {
      entries: this.catalog.entries(),
      lints: this.catalog.lints(),
      guides: this.guides?.all() ?? [],
      messages,
    };
    return SearchIndex.build(corpus, periodicYield());
  }
}

/** Search can do without them: it then rests on the explanations and guides. */
async function readMessages(): Promise<Messages> {
  try {
    return JSON.parse(await readFile(assetPath(MESSAGES_ASSET), "utf8")) as Messages;
  } catch {
    return {};
  }
}
