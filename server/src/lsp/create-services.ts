import { GuideShelf } from "../guides/guide-shelf";
import { Catalog } from "../registry/catalog";
import { SearchService } from "../search/search-service";
import { messageOf } from "../system/failure";
import type { Toolchain } from "../toolchain/toolchain";
import { Documents } from "../workspace/documents";
import { Locator } from "../workspace/locator";
import { Offers } from "../workspace/offers";
import { Sightings } from "../workspace/sightings";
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
  const guides = new GuideShelf();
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
    sightings: new Sightings(workspace, documents, locator),
    offers: new Offers(locator),
    catalog,
    guides,
    search: new SearchService(catalog, guides),
    reporter,
  };
  return services;
}
