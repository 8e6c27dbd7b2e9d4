import type { Edit } from "../../../compiler/problem";
import { dependenciesOf } from "../../../project/dependencies/dependencies";
import { fileOf } from "../../../syntax/code-trees";
import { implsOf } from "../../../syntax/items";
import { appendMembers, fieldTypesOf, membersOf, nameOf } from "../../../syntax/members";
import { ancestors, descendants, field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { writableType } from "../../../syntax/type-queries";
import { fixRule, type Proposal } from "../../fix";
import { mapError } from "./error-conversion";
import { definitionOf, isSpare, makersOf, nameAt } from "./error-types";
import { FAILURE_KINDS, failuresOf, type Failure } from "./failure";
import { addFromImpl, derivesError, holdersOf } from "./variants";

/** The compiler prints these without their paths. */
const STANDARD_ERRORS: Readonly<Record<string, string>> = {
  num: "ParseIntError ParseFloatError TryFromIntError",
  str: "Utf8Error ParseBoolError",
  string: "FromUtf8Error",
  char: "ParseCharError",
  env: "VarError",
  net: "AddrParseError",
  time: "SystemTimeError",
  array: "TryFromSliceError",
  path: "StripPrefixError",
  ffi: "NulError",
};

const MOST_HOMES = 3;

/** No variant of the user's error enum holds the error. */
export const newVariant = fixRule({
  name: "new-variant",
  kinds: FAILURE_KINDS,
  propose(mistake) {
    const { trees } = mistake;
    const [failure] = failuresOf(mistake);
    const item = failure && definitionOf(trees, failure.to, failure.node);
    if (!failure || failure.form === "error" || item?.type !== "enum_item") return [];
    if (holdersOf(item, failure.from).length > 0) return [];
    const rivals = membersOf(item).filter((variant) => isSpare(trees, variant) || standsForErrors(trees, variant));
    const doubt = rivals[0] && `\`${nameOf(rivals[0])}\` may be meant for this error`;
    const added = pathsOf(trees, failure, item).map((path) => ({ ...adding(trees, item, failure, path), doubt }));
    return [...added, ...rivals.flatMap((variant) => replacing(failure, variant))];
  },
});

function standsForErrors(trees: SyntaxTrees, variant: SyntaxNode): boolean {
  const isInMapping = (maker: SyntaxNode): boolean =>
    ancestors(maker).some(
      (node) =>
        /^Err\(/.test(field(node, "pattern")?.text ?? "") || /\.map_err$/.test(node.previousSibling?.text ?? ""),
    );
  const holdsText = fieldTypesOf(variant).every(({ text }) => text === "String");
  return holdsText && makersOf(trees, variant).some(isInMapping);
}

/** How the enum's file may name the error. */
function pathsOf(trees: SyntaxTrees, { from, node }: Failure, item: SyntaxNode): string[] {
  const written = writableType(from);
  if (!written || written.includes("'_")) return [];
  const own = definitionOf(trees, from, node);
  if (own) return [nameAt(item, from), `crate::${written}`];
  if (from.path !== from.name || from.name === "String") return [written];
  const imports = descendants(item.tree.rootNode, "use_declaration");
  if (imports.some(({ text }) => text.split(/\W+/).includes(from.name))) return [written];
  const module = Object.keys(STANDARD_ERRORS).find((each) => STANDARD_ERRORS[each]?.split(" ").includes(from.name));
  if (module) return [`std::${module}::${written}`];
  const dependencies = dependenciesOf(trees.sources);
  const exported = dependencies
    ?.dependentAt(fileOf(item))
    ?.dependencies.flatMap((dependency) => dependencies.exports.named(dependency, from.name).slice(0, 1));
  return (exported ?? []).slice(0, MOST_HOMES).map(({ path }) => path.join("::") + written.slice(from.name.length));
}

function adding(trees: SyntaxTrees, item: SyntaxNode, failure: Failure, path: string): Proposal {
  const [name, body] = [variantName(failure.from, path), field(item, "body") ?? item];
  const declared = derivesError(item)
    ? appendMembers(body, [`#[error(transparent)]\n${name}(#[from] ${path})`], ",")
    : [
        ...appendMembers(body, [`${name}(${path})`], ","),
        addFromImpl(trees, item, path, `Self::${name}(error)`),
        ...displaying(trees, item, name),
      ];
  return {
    title: `Add the variant \`${name}(${path})\` to \`${nameOf(item)}\``,
    price: "signature",
    cost: "callers have one more variant to match",
    restates: true,
    edits: [...declared, ...(failure.form === "result" ? mapError(failure, "Into::into") : [])],
  };
}

/** `Io` for `std::io::Error`, and `ParseInt` for `ParseIntError`. */
function variantName({ name }: Type, path: string): string {
  const home =
    path
      .split("<", 1)
      .join()
      .split("::")
      .findLast((step) => /^(?!error$)[a-z]/.test(step)) ?? "other";
  const stem = name === "String" ? "message" : name.replace(/Error$/, "");
  return (stem || home).replace(/(?:^|_)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function displaying(trees: SyntaxTrees, item: SyntaxNode, variant: string): Edit[] {
  const block = implsOf(trees, nameOf(item), item).find((each) => field(each, "trait")?.text.endsWith("Display"));
  const formatter = field(partsOf(field(membersOf(block)[0], "parameters"))[1], "pattern")?.text;
  const arms = field(descendants(block, "match_expression")[0], "body");
  return arms ? appendMembers(arms, [`Self::${variant}(error) => write!(${formatter}, "{error}")`], ",") : [];
}

function replacing(failure: Failure, variant: SyntaxNode): Proposal[] {
  const path = `${nameAt(failure.node, failure.to)}::${nameOf(variant)}`;
  const [held, another] = fieldTypesOf(variant);
  if (another || (held && held.text !== "String")) return [];
  const edits = mapError(failure, held ? `|error| ${path}(error.to_string())` : `|_| ${path}`);
  const cost = held ? "keeps only the error's text" : "drops the error's details";
  const doubt = `\`${nameOf(variant)}\` may be meant for another failure`;
  return [{ title: `Turn the error into \`${path}\``, price: "conversion", cost, doubt, edits }];
}
