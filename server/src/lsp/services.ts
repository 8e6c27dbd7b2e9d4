import type { GuideShelf } from "../guides/guide-shelf";
import type { Catalog } from "../registry/catalog";
import type { SearchService } from "../search/search-service";
import type { Documents } from "../workspace/documents";
import type { Locator } from "../workspace/locator";
import type { Offers } from "../workspace/offers";
import type { Sightings } from "../workspace/sightings";
import type { Workspace } from "../workspace/workspace";
import type { Reporter } from "./reporter";

/** What the client said about itself. */
export interface Client {
  isVsCode: boolean;
  takesVersionedEdits: boolean;
  takesSnippets: boolean;
  showsDocuments: boolean;
  wantsPlainHovers: boolean;
  /** Canonical paths of its folders. */
  folders: string[];
}

/** All that a handler may use. */
export interface Services {
  client: Client;
  documents: Documents;
  locator: Locator;
  workspace: Workspace;
  sightings: Sightings;
  offers: Offers;
  catalog: Catalog;
  guides: GuideShelf;
  search: SearchService;
  reporter: Reporter;
}
