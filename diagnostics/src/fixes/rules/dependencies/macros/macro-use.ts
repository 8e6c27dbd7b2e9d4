import { builtDependencies } from "../../../../diagnosis/dependencies/site";
import { insertLineBefore } from "../../../../syntax/edit-builders";
import { attributesOf } from "../../../../syntax/items";
import { nameOf } from "../../../../syntax/members";
import { partsOf } from "../../../../syntax/navigation";
import { FREE } from "../../../costs";
import { fixRule } from "../../../fix";
import { siteOf } from "../reach";

/** A crate is declared with `extern crate`, and without the `#[macro_use]` that brings its macros. */
export const macroUse = fixRule({
  name: "macro-use",
  kinds: ["unknown-name"],
  propose(mistake) {
    const { name, namespace, problem } = mistake.diagnosis;
    const site = /^(macro|derive|attribute)$/.test(namespace) ? siteOf(mistake) : undefined;
    if (!site) return [];
    const hasMacro = (crate: string): boolean =>
      builtDependencies(site.dependent)
        .flatMap((each) => (each.crate === crate ? site.dependencies.exports.named(each, name) : []))
        .some(({ path, item }) => path.length === 2 && /^(macro|derive|attribute|use)$/.test(item.kind));
    const exportsMacro = (crate: string): boolean =>
      crate === site.dependent.ownLibrary
        ? site.dependent.package.itemsNamed(name).some(({ kind }) => kind === "macro")
        : hasMacro(crate);
    return partsOf(mistake.trees.root(problem.crate ?? problem.file))
      .filter((item) => item.type === "extern_crate_declaration" && exportsMacro(nameOf(item)))
      .filter((item) => !attributesOf(item).some(({ text }) => text.includes("macro_use")))
      .map((item) => ({
        title: `Add \`#[macro_use]\` to \`extern crate ${nameOf(item)}\``,
        ...FREE,
        confidence: "likely",
        edits: [insertLineBefore(item, "#[macro_use]")],
      }));
  },
});
