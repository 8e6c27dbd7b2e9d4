import type { Export } from "../../../../project/dependencies/exports";
import { isAvailable } from "../../../../project/dependencies/resolution";
import { builtDependencies, type Site } from "../../../../diagnosis/dependencies/site";
import { sourceOf } from "../../../../syntax/code-trees";
import { insertLineBefore, replace } from "../../../../syntax/edit-builders";
import { attributesOf, itemBelow } from "../../../../syntax/items";
import { addModifier, nameOf } from "../../../../syntax/members";
import { childOfType, closest, contains, enclosingFunction, field } from "../../../../syntax/navigation";
import { fixRule, type Proposal } from "../../../fix";
import { siteOf, withFeature } from "../reach";

/** `main` or a test is async, or awaits, and lacks the attribute with which a runtime starts it. */
export const entryPoint = fixRule({
  name: "entry-point",
  kinds: ["forbidden-word", "await-outside-async", "unknown"],
  propose(mistake) {
    const { node, diagnosis } = mistake;
    const callable = enclosingFunction(itemBelow(closest(node, "attribute_item")) ?? node);
    const site = callable && siteOf(mistake);
    if (!site || !callable || (diagnosis.kind === "await-outside-async" && closest(node, "closure_expression")))
      return [];
    const test = attributesOf(callable).find(({ text }) => text === "#[test]");
    const macro = attributesOf(callable).find(({ text }) => /^#\[[\w:]+::(main|test)\b/.test(text));
    const isAsync = childOfType(childOfType(callable, "function_modifiers"), "async") !== null;
    // For an async test the compiler has no code, and points at its start.
    const isAboutAsync = isAsync && !contains(field(callable, "body"), node) && (test || diagnosis.kind !== "unknown");
    if (macro || (!test && nameOf(callable) !== "main") || !(isAboutAsync || diagnosis.kind === "await-outside-async"))
      return [];
    const all = runtimesOf(site, test ? "test" : "main");
    const isNamed = ({ dependency }: Export): boolean =>
      new RegExp(`\\b${dependency.crate}::`).test(sourceOf(callable));
    const likeliest = [all.filter(isNamed), all.filter(isAvailable), all].find((some) => some.length > 0) ?? [];
    return likeliest.flatMap((found): Proposal[] => {
      const [attribute, reach] = [`#[${found.path.join("::")}]`, withFeature(site, found)];
      const rival = likeliest.find(({ dependency }) => dependency !== found.dependency);
      const edits = [
        test ? replace(test, attribute) : insertLineBefore(callable, attribute),
        ...(isAsync ? [] : addModifier(callable, "async")),
      ];
      if (!reach) return [];
      return [
        {
          title: `Run \`${nameOf(callable)}\` with \`${attribute}\`${reach.also}`,
          price: "free",
          cost: `starts ${found.dependency.requirement.package}'s runtime`,
          confidence: "likely",
          doubt: rival && `\`#[${rival.path.join("::")}]\` may be the runtime that the code needs`,
          edits: [...edits, ...reach.edits],
        },
      ];
    });
  },
});

/** One for each crate. A crate may have stand-ins for when features are off, which only report that. */
function runtimesOf({ dependent, dependencies }: Site, name: string): Export[] {
  const isStandIn = ({ needs }: Export): boolean =>
    needs.some(({ gate }) => gate.every((way) => way.some((term) => term.startsWith("!"))));
  return builtDependencies(dependent).flatMap((dependency) => {
    const macros = dependencies.exports
      .named(dependency, name)
      .filter(({ item, path }) => path.length === 2 && (item.kind === "attribute" || item.kind === "use"));
    const proper = macros.find((found) => !isStandIn(found));
    const standIn = macros.find((found) => isStandIn(found) && isAvailable(found));
    return name === "test" && standIn ? [standIn, proper ?? []].flat() : (proper ?? []);
  });
}
