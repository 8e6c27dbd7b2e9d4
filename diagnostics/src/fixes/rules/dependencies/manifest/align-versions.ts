import { dependenciesOf } from "../../../../project/dependencies/dependencies";
import type { Package } from "../../../../project/dependencies/package";
import { compareVersions, requirementFor } from "../../../../project/dependencies/versions";
import type { Proposal } from "../../../fix";
import { editorOf } from "./editing";
import { gapRule } from "./gap-rule";

/** Two versions of a crate meet. Each that a manifest of the user's asks for can give way to the other. */
export const alignVersions = gapRule("two-versions", ({ ours, other, dependent }, { trees: { sources } }) => {
  const dependencies = dependenciesOf(sources);
  if (!dependencies) return [];
  const replace = (from: Package, to: Package): Proposal[] => {
    const version = requirementFor(to.built.version);
    const entries = dependencies.packages
      .filter((user) => user.built.isOwn && (user === dependent.package || from === other))
      .flatMap((user) => user.dependencies.flatMap((each) => (each.package === from ? { user, ...each } : [])));
    const edits = entries.flatMap(({ user, requirement }) => {
      const shared = requirement.isInherited
        ? dependencies.shared.find(({ key }) => key === requirement.key)
        : undefined;
      return editorOf(sources, shared ? dependencies.host.workspace : user.built.manifest).setVersion(
        shared ?? requirement,
        version,
      );
    });
    const users = [...new Set(entries.map(({ user }) => `\`${user.name}\``))].join(", ");
    const isOlder = compareVersions(to.built.version, from.built.version) < 0;
    const cost = `${users} ${isOlder ? "goes back" : "moves up"} from ${from.name} ${from.built.version} to ${to.built.version}`;
    const title = `Require ${from.name} ${version} in ${users}`;
    return [{ title, price: "free", cost, confidence: isOlder ? "unlikely" : "likely", edits }];
  };
  return [...replace(ours.package, other), ...replace(other, ours.package)];
});
