import type { Dependencies } from "../../project/dependencies/dependencies";
import type { Package } from "../../project/dependencies/package";
import { compareVersions } from "../../project/dependencies/versions";
import { crateNameOf } from "../../project/manifest/manifest";
import { listed } from "../scene";

const MOST_DEPENDENTS = 4;

/** Names each copy of the crate and the packages that depend on it. Undefined where there is only one. */
export function describeVersions(crate: string, { packages }: Dependencies): string | undefined {
  const copies = packages.filter(({ built }) => built.library?.name === crateNameOf(crate));
  if (copies.length < 2) return undefined;
  copies.sort((a, b) => compareVersions(a.built.version, b.built.version));
  const nameOf = ({ name, built }: Package): string => (built.isOwn ? `\`${name}\`` : `\`${name}\` ${built.version}`);
  const clauses = copies.map((copy) => {
    const { version } = copy.built;
    const sharesVersion = copies.some((other) => other !== copy && other.built.version === version);
    const subject = `\`${copy.name}\` ${version}${sharesVersion ? ` (from ${copy.folder.slice(0, -1)})` : ""}`;
    const users = packages.filter(({ dependencies }) => dependencies.some((each) => each.package === copy));
    if (users.length === 0) return `${subject} is a member of this workspace`;
    // The user can change their own packages, so those are never cut from the list.
    users.sort((a, b) => Number(b.built.isOwn) - Number(a.built.isOwn) || a.name.localeCompare(b.name));
    const others = users.length - MOST_DEPENDENTS;
    const shown = others > 1 ? [...users.slice(0, MOST_DEPENDENTS).map(nameOf), `${others} others`] : users.map(nameOf);
    return `${subject} is pulled in by ${listed(shown, "and")}`;
  });
  return `${clauses.join("; ")}.`;
}
