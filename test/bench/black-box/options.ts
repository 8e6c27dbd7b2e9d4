import { Command, InvalidArgumentError, Option } from "commander";
import { ERRATA } from "../../support/built";
import { HALVES, shuffled, type Half } from "../seeded";

export interface CommonOptions {
  errata: string;
  half?: Half;
  crate?: string[];
  kind?: string[];
  name?: string[];
  sample?: number;
  seed: string;
  list?: boolean;
  show?: boolean;
  all?: boolean;
  verify?: boolean;
}

function count(text: string) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above 0.");
  return Number(text);
}

export function benchCommand(script: string) {
  return new Command(`npm run ${script} --`)
    .option("--errata <file>", "the build to measure", ERRATA)
    .addOption(new Option("--half <half>", "only this half of the real crates").choices(HALVES))
    .option("--crate <names...>", "only these crates")
    .option("--kind <parts...>", "only the kinds whose name contains one of these")
    .option("--name <parts...>", "only the cases whose name contains one of these")
    .option("--sample <count>", "only a seeded sample of this size", count)
    .option("--seed <text>", "draws another sample", "1")
    .option("--list", "list the failures (never those of the held-out half)")
    .option("--show", "show the failures with their errors and diffs (likewise)")
    .option("--all", "list or show the repaired cases too")
    .option("--verify", "run no repair: prove that each case fails, and that its right repair passes");
}

export function matches(text: string, parts: string[] | undefined) {
  return parts?.some((part) => text.includes(part)) ?? true;
}

/** In the order of the list. */
export function sampleOf<T>(items: T[], keyOf: (item: T) => unknown, { sample, seed }: Partial<CommonOptions>) {
  const drawn = new Set(shuffled(items, (item) => [seed ?? "1", keyOf(item)]).slice(0, sample));
  return items.filter((item) => drawn.has(item));
}
