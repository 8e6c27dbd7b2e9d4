import type { PackedGuides } from "../guides/packed-guides";
import type { Catalog } from "../registry/catalog";
import type { SearchService } from "../search/search-service";
import type { Documents } from "../workspace/documents";
import type { Locator } from "../workspace/locator";
import type { OfferedEdits } from "../workspace/offered-edits";
import type { ProblemFates } from "../workspace/problem-fates";
import type { ReportedProblems } from "../workspace/reported-problems";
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
  problems: ReportedProblems;
  fates: ProblemFates;
  offeredEdits: OfferedEdits;
  catalog: Catalog;
  guides: PackedGuides;
  search: SearchService;
  reporter: Reporter;
}
