import type { Edit } from "../../../../compiler/problem";
import { movesOf } from "../../../../diagnosis/dependencies/newer-version";
import type { Export } from "../../../../project/dependencies/exports";
import { fixRule, type Proposal } from "../../../fix";
import { siteOf, withFeature } from "../reach";
import { rewritePaths } from "./rewrite-paths";

const MOST_PLACES = 3;

/** A dependency has an item of that name in another module, or the module itself has another name now. */
export const movedItem = fixRule({
  name: "moved-item",
  kinds: ["unknown-name", "private-item"],
  propose(mistake) {
    const { diagnosis, diagnoses, trees } = mistake;
    const site = siteOf(mistake);
    if (!site || diagnoses.gaps.of(diagnosis.problem)?.isCertain) return [];
    const moves = movesOf(site, diagnosis);
    const [first] = moves;
    return (first?.homes ?? []).slice(0, MOST_PLACES).flatMap((home): Proposal[] => {
      // What lay in one module has most likely stayed together.
      const isBeside = ({ path }: Export): boolean => path.slice(0, -1).join() === home.path.slice(0, -1).join();
      const choices = moves.map(({ homes }) => (homes.filter(isBeside).length > 0 ? homes.filter(isBeside) : homes));
      const rewrites = moves.map(({ path, rest }, at) => ({ path, to: [...(choices[at]?.[0]?.path ?? []), ...rest] }));
      const reach = withFeature(site, home);
      const edits: Edit[] = rewritePaths(trees, site.code.file, rewrites);
      const fitsAll = (other: Export): boolean =>
        moves.every(({ homes }) =>
          homes.some(({ path }) => path.slice(0, -1).join() === other.path.slice(0, -1).join()),
        );
      const fitting = first?.homes.filter(fitsAll) ?? [];
      const rival = (fitting.includes(home) ? fitting : first?.homes)?.find((other) => other !== home);
      const title = `Take \`${home.path.at(-1)}\`${moves.length > 1 ? " and the rest" : ""} from \`${home.path.slice(0, -1).join("::")}\`${reach?.also}`;
      const doubt = rival && `\`${rival.path.join("::")}\` may be what was meant`;
      const proposal = {
        title,
        price: "free",
        cost: "is where this version has it",
        confidence: "likely",
        restates: true,
        doubt,
      } as const;
      return reach && edits.length > 0 ? [{ ...proposal, edits: [...edits, ...reach.edits] }] : [];
    });
  },
});
