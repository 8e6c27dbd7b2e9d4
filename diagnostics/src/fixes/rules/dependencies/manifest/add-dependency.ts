import type { Edit } from "../../../../compiler/problem";
import type { MissingPackage } from "../../../../diagnosis/dependencies/gap";
import type { Sites } from "../../../../diagnosis/dependencies/site";
import { relativePath } from "../../../../project/dependencies/relative-path";
import { dependenciesOf } from "../../../../project/dependencies/dependencies";
import { packageNameOf } from "../../../../project/dependencies/well-known";
import { crateNameOf, TABLE_OF_KIND } from "../../../../project/manifest/manifest";
import type { Fields } from "../../../../project/manifest/manifest-editor";
import type { Proposal } from "../../../fix";
import { editorOf } from "./editing";
import { gapRule } from "./gap-rule";
import { featuresUsed } from "./used-features";

/** The code names a crate that its package does not depend on. */
export const addDependency = gapRule("missing-package", (gap, { diagnoses: { gaps } }) =>
  dependencyProposals(gaps.widest(gap), gaps.sites),
);

/** @param extra features that the code does not show yet */
export function dependencyProposals(gap: MissingPackage, sites: Sites, extra: readonly string[] = []): Proposal[] {
  const { dependent, source, crate } = gap;
  const editor = editorOf(sites.sources, dependent.package.built.manifest);
  const title = TABLE_OF_KIND[dependent.kind];
  const table = dependent.dependencies.find(
    ({ requirement: { kind, table: keys } }) => kind === dependent.kind && keys.length === 1,
  )?.requirement.table ?? [title];
  const proposal = (name: string, cost: string, edits: Edit[], verb = "Add"): Proposal => ({
    title: `${verb} \`${name}\` to \`[${title}]\``,
    price: source.from === "registry" ? "conversion" : "free",
    cost,
    confidence: gap.isCertain ? "likely" : "unlikely",
    edits,
  });
  const added = (key: string, cost: string, fields: Fields): Proposal[] => [
    proposal(key, cost, editor.addDependency({ table, key }, fields)),
  ];
  switch (source.from) {
    case "optional":
      return [];
    case "table": {
      const { requirement } = source;
      const isMove = requirement.kind === "dev" && dependent.kind === "normal" && requirement.table.length === 1;
      const removal = isMove ? editor.removeDependency(requirement) : [];
      const edits = [...editor.copyDependency(requirement, table), ...removal];
      return [
        proposal(
          requirement.key,
          `is built for more than \`[${requirement.table.join(".")}]\` now`,
          edits,
          removal.length > 0 ? "Move" : "Add",
        ),
      ];
    }
    case "workspace":
      return added(source.requirement.key, "takes the workspace's version", { workspace: true });
    case "member": {
      const path = relativePath(dependent.package.folder, source.package.folder);
      return added(source.package.name, `uses your package in \`${path}\``, { path });
    }
    case "sibling": {
      const { key, package: name, version, hasDefaults } = source.requirement;
      const library = source.package.dependencies.find(
        ({ requirement }) => requirement === source.requirement,
      )?.package;
      const features = [...featuresUsed(gap, sites, library, hasDefaults), ...extra];
      const fields = {
        package: name === key ? undefined : name,
        version,
        "default-features": hasDefaults ? undefined : false,
        features,
      };
      return added(key, `takes the version that \`${source.package.name}\` has`, fields);
    }
    case "lock": {
      const { name, version } = source.release;
      const features = [...new Set([...featuresUsed(gap, sites, source.package, true), ...extra])];
      return added(name, `takes ${version}, which Cargo.lock has already`, {
        version: version.replace(/\+.*/, ""),
        features,
      });
    }
    case "registry": {
      const release = dependenciesOf(sites.sources)?.host.release(crateNameOf(crate));
      const cost = `downloads ${release ? `version ${release.version}` : "its newest version"} from the registry, and runs its build`;
      const fields = { version: release?.version ?? "*", features: extra };
      return added(release?.name ?? packageNameOf(crate), cost, fields).map((each) =>
        release ? each : { ...each, newPackage: crate },
      );
    }
  }
}
