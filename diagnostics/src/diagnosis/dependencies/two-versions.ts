import type { Package } from "../../project/dependencies/package";
import { seriesOf } from "../../project/dependencies/versions";
import { typesWithin } from "../../syntax/type-queries";
import type { Diagnosis } from "../diagnosis";
import { duplicatedCrate } from "../wording-patterns";
import type { TwoVersions } from "./gap";
import { builtDependencies, type Site } from "./site";
import { filesMentioned } from "./wording";

/** A type or a trait of the version that this package asks for meets one of the version that a dependency uses. */
export function twoVersions({ dependent, dependencies }: Site, diagnosis: Diagnosis): TwoVersions | undefined {
  const noted = duplicatedCrate(diagnosis.problem);
  if (!noted && diagnosis.kind !== "unmet-bound" && diagnosis.kind !== "type-mismatch") return undefined;
  const direct = builtDependencies(dependent);
  const pointedInto = filesMentioned(diagnosis.problem).map((file) => dependencies.packageAt(file));
  const { types, traits } = namesIn(diagnosis);
  const defines = (library: Package, names: readonly string[]): boolean =>
    library.family.some((member) => names.some((name) => member.defines(name, "type", "trait")));
  const takesPart = (library: Package): boolean =>
    library.family.some((member) => pointedInto.includes(member)) || defines(library, traits);
  for (const ours of direct) {
    const series = seriesOf(ours.package.built.version);
    const others = dependencies.packages.filter(
      ({ name, built }) => name === ours.package.name && seriesOf(built.version) !== series,
    );
    for (const other of others) {
      const isNoted = other.family.some(({ built }) => built.library?.name === noted);
      const bringers = direct.filter(
        (each) => each !== ours && each.package.family.some((member) => uses(member, other)),
      );
      const isImplied = (): boolean =>
        defines(ours.package, types) && defines(other, types) && bringers.some((each) => takesPart(each.package));
      if (isNoted || (!noted && isImplied()))
        return { kind: "two-versions", dependent, ours, other, isCertain: isNoted || pointedInto.length > 1 };
    }
  }
  return undefined;
}

function uses(user: Package, library: Package): boolean {
  return user.dependencies.some((each) => each.package === library);
}

function namesIn(diagnosis: Diagnosis): { types: string[]; traits: string[] } {
  if (diagnosis.kind === "unmet-bound") {
    const traits = [diagnosis.trait, ...diagnosis.chain.flatMap(({ trait }) => trait ?? [])];
    return { types: typesWithin(diagnosis.type).map(({ name }) => name), traits: traits.map(({ name }) => name) };
  }
  if (diagnosis.kind !== "type-mismatch") return { types: [], traits: [] };
  const [{ expected, found }] = diagnosis.mismatches;
  const names = typesWithin(expected).map(({ name }) => name);
  return { types: typesWithin(found).flatMap(({ name }) => (names.includes(name) ? name : [])), traits: [] };
}
