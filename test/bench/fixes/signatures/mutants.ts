import { applyChanges } from "../../../../diagnostics/src/compiler/edits";
import type { PinnedCrate } from "../../../support/real-crates";
import { rustParser } from "../../../support/rustc";
import { hashOf } from "../../result-cache";
import type { CargoError, CrateCopy } from "./crate-copy";
import { MUTATIONS, freeSignatures, typesWithOneLifetime } from "./mutations";

/** Small crates that borrow a lot, and whose own tests pass as they are published. */
export const CRATES: PinnedCrate[] = [
  { name: "ego-tree", version: "0.10.0" },
  { name: "getopts", version: "0.2.21" },
  { name: "json", version: "0.12.4" },
  { name: "roxmltree", version: "0.20.0" },
  { name: "rustc-demangle", version: "0.1.24" },
  { name: "rustc_lexer", version: "0.1.0" },
  { name: "scoped_threadpool", version: "0.1.9" },
  { name: "shlex", version: "1.3.0" },
  { name: "simplecss", version: "0.2.2" },
  { name: "unscanny", version: "0.1.0" },
  { name: "untrusted", version: "0.9.0" },
  { name: "xmlparser", version: "0.13.6" },
];

export interface Mutant {
  /** Such as `result-tied-to-self/shlex/src/lib.rs:40`. */
  name: string;
  kind: string;
  file: string;
  source: string;
  errors: CargoError[];
}

const SEED = "errata";
/** Of one kind in one crate. */
const MOST_KEPT = 3;
const MOST_TRIED = 10;

const BORROW_CODES = /^E0(309|310|311|373|499|50[0-6]|515|521|597|621|700|712|713|716)$/;

/** Any other error, such as an undeclared lifetime, is not that of a signature which promises too much. */
function isAboutBorrows({ code, message }: CargoError) {
  return code ? BORROW_CODES.test(code) : /may not live long enough|not general enough|cannot escape/.test(message);
}

/** The crate with one signature over-constrained, in a seeded choice of the ways that stop it compiling. */
export async function mutantsOf(copy: CrateCopy): Promise<Mutant[]> {
  const [error] = await copy.errorsWith(new Map());
  if (error) throw new Error(`${copy.crate.name} does not compile as it is published: ${error.message}`);
  const candidates = await possibleMutants(copy);
  const mutants: Mutant[] = [];
  for (const kind of Object.keys(MUTATIONS)) {
    const kept: Mutant[] = [];
    for (const candidate of candidates.filter((each) => each.kind === kind).slice(0, MOST_TRIED)) {
      if (kept.length === MOST_KEPT) break;
      const errors = await copy.errorsWith(new Map([[candidate.file, candidate.source]]));
      if (errors.length > 0 && errors.every(isAboutBorrows)) kept.push({ ...candidate, errors });
    }
    mutants.push(...kept);
  }
  return mutants;
}

async function possibleMutants({ crate, originals }: CrateCopy) {
  const parser = await rustParser();
  const files = [...originals]
    .filter(([file]) => file.startsWith("src/"))
    .map(([file, text]) => ({ file, text, tree: parser.parse(text)! }));
  const borrowers = new Set(["Formatter", ...files.flatMap(({ tree }) => typesWithOneLifetime(tree.rootNode))]);
  const byHash = new Map<string, Omit<Mutant, "errors">>();
  for (const { file, text, tree } of files) {
    for (const [kind, mutate] of Object.entries(MUTATIONS)) {
      for (const changes of freeSignatures(tree.rootNode).flatMap((callable) => mutate(callable, borrowers))) {
        if (changes.length === 0) continue;
        const source = applyChanges(text, changes);
        const line = text.slice(0, changes[0]!.start).split("\n").length;
        const hash = hashOf(SEED, file, source);
        if (!byHash.has(hash)) byHash.set(hash, { name: `${kind}/${crate.name}/${file}:${line}`, kind, file, source });
      }
    }
    tree.delete();
  }
  return [...byHash.keys()].sort().map((hash) => byHash.get(hash)!);
}
