import { membersNamed } from "../../../project/dependencies/exports";
import type { Package } from "../../../project/dependencies/package";
import { isAvailable } from "../../../project/dependencies/resolution";
import { typesWithin } from "../../../syntax/type-queries";
import type { DiagnosisOf } from "../../diagnosis";
import { innerType } from "../../causes/shared-facts";
import type { MissingFeature } from "../gap";
import { builtDependencies, type Site } from "../site";
import { featureGap } from "./ways";

/** A dependency's type or trait has the method, the variant or the field only with another feature. */
export function featureByMember(
  site: Site,
  { name, owner, namespace }: DiagnosisOf<"unknown-name">,
): MissingFeature | undefined {
  if (!owner || !["method", "associated-item", "variant", "field"].includes(namespace)) return undefined;
  const gated = builtDependencies(site.dependent).flatMap((dependency) =>
    membersNamed(dependency, name).flatMap((found) =>
      isAvailable(found) ? [] : { dependency, found, needs: found.needs },
    ),
  );
  if (gated.length === 0) return undefined;
  const type = innerType(owner);
  const isForeign = !/^(std|core|alloc)::/.test(type.path) && !site.sites.definitionOf(site, type.name);
  const names = typesWithin(type).map((each) => each.name);
  const ofType = gated.filter(({ found }) => isForeign && isSameType(found.package, found.item.owner ?? "", type.name));
  const ofTrait = gated.filter(({ found }) =>
    site.code.imports.some((each) => each.name === found.item.owner && found.package.defines(each.name, "trait")),
  );
  const told = (owned: string | undefined): Pick<MissingFeature, "subject"> => ({
    subject: { name: `${owned}::${name}` },
  });
  // The type may reach the member through `Deref`, or a trait that a glob imports.
  const nearby = gated.filter(({ found }) => names.some((each) => found.package.defines(each, "type")) && isForeign);
  return (
    featureGap(site, ofType, { ...told(type.name), isCertain: true }) ??
    featureGap(site, ofTrait, { ...told(ofTrait[0]?.found.item.owner), isCertain: true }) ??
    featureGap(site, nearby, { isCertain: false })
  );
}

/** The compiler prints the type behind an alias. */
function isSameType(library: Package, written: string, printed: string): boolean {
  return (
    written === printed || library.itemsNamed(written).some(({ kind, target }) => kind === "type" && target === printed)
  );
}
