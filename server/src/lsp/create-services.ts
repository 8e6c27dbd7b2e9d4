import { PackedGuides } from "../guides/packed-guides";
import { Catalog } from "../registry/catalog";
import { SearchService } from "../search/search-service";
import { messageOf } from "../system/failure";
import type { Toolchain } from "../toolchain/toolchain";
import { Documents } from "../workspace/documents";
import { Locator } from "../workspace/locator";
import { OfferedEdits } from "../workspace/offered-edits";
import { ProblemFates } from "../workspace/problem-fates";
import { ReportedProblems } from "../workspace/reported-problems";
import { Workspace } from "../workspace/workspace";
import { diagnosticsOf } from "./diagnostics";
import type { Publisher } from "./publisher";
import type { Reporter } from "./reporter";
import type { Services } from "./services";

/** @param closing is aborted when the server stops */
export function createServices(reporter: Reporter, publisher: Publisher, closing: AbortSignal): Services {
  const documents = new Documents();
  const locator = new Locator(documents);
  const catalog = new Catalog();
  const guides = new PackedGuides();
  let indexedVersion = "";

  const index = (toolchain: Toolchain): void => {
    if (toolchain.version === indexedVersion) return;
    indexedVersion = toolchain.version;
    catalog.useToolchain(toolchain, closing, { env: workspace.settings.check.extraEnv }).then(
      () => reporter.pagesChanged(),
      (error: unknown) =>
        reporter.log(
          `The packaged explanations are used, since rustc ${toolchain.release} could not be indexed: ${messageOf(error)}`,
        ),
    );
  };
  const workspace: Workspace = new Workspace(documents, {
    whileChecking: (name, cancel, run) => reporter.whileChecking(name, cancel, run),
    problemsChanged: (tracked) => publisher.replace(tracked, diagnosticsOf(services, tracked)),
    pagesChanged: () => reporter.pagesChanged(),
    tryingChanged: (trying) => reporter.setTrying(trying),
    toolchainFound: index,
    failed: (error) => reporter.failed(error),
    log: (line) => reporter.log(line),
  });
  const problems = new ReportedProblems(workspace, documents, locator);
  const services: Services = {
    client: {
      isVsCode: false,
      takesVersionedEdits: false,
      takesSnippets: false,
      showsDocuments: false,
      wantsPlainHovers: false,
      folders: [],
    },
    documents,
    locator,
    workspace,
    problems,
    fates: new ProblemFates(workspace, problems),
    offeredEdits: new OfferedEdits(locator),
    catalog,
    guides,
    search: new SearchService(catalog, guides),
    reporter,
  };
  return services;
}
