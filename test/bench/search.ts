// How often the right code is among the first three. `--misses` lists what the tuning half gets wrong.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Example } from "../../diagnostics/src/registry/entry";
import { SearchIndex } from "../../diagnostics/src/search/search-index";
import { readGuideSources } from "../../scripts/build/guides";
import { guideExamples, harvest, messagesOf, type Harvested } from "../../scripts/build/search-messages";
import { Catalog } from "../../server/src/registry/catalog";
import { rustParser, toolchain } from "../support/rustc";
import { bookListings } from "./programs";
import { pastedMessages, type Pasted } from "./search/pasted-messages";

const TARGET = 0.95;

interface Question {
  text: string;
  answers: string[];
  /** Ranking is tuned by looking at these alone. */
  tuning: boolean;
}

async function main() {
  const [compiler, parser] = [await toolchain(), await rustParser()];
  const catalog = new Catalog();
  await catalog.useToolchain(compiler);
  const [entries, lints, guides] = [catalog.entries(), catalog.lints(), readGuideSources()];
  const compile = (examples: Example[]) => harvest(examples, compiler);
  const fromIndex = await compile(entries.flatMap((entry) => entry.examples));
  const fromGuides = await compile(guideExamples(guides));
  const listings = await bookListings();
  const fromBook = await compile(listings.map((each) => ({ ...each, expect: "fail", codes: [], hiddenLines: [] })));

  const indexOf = (harvested: Harvested[]) =>
    SearchIndex.build({ entries, lints, guides, messages: messagesOf(harvested, guides) });
  const shipped = await indexOf([...fromIndex, ...fromGuides]);
  const unharvested = await indexOf(fromGuides);

  const pasted = (harvested: Harvested[]) =>
    pastedMessages(
      harvested.map(({ example, errors }) => ({ source: example.source, errors })),
      parser,
    );
  const [index, book] = [pasted(fromIndex), pasted(fromBook)];
  const rows = [
    ...(["message", "output"] as const).flatMap((form) => [
      row(`Error index, ${form}: in`, shipped, questions(index, form), TARGET),

      row(
        `Error index, ${form}: not harvested (examples' comments and guides' messages in)`,
        unharvested,
        questions(index, form),
      ),
      row(`The book's listings, ${form}`, shipped, questions(book, form)),
    ]),
    row("Plain descriptions (model-labelled)", shipped, descriptions()),
  ];
  console.log(`Rust ${compiler.release}. The right code is among the first three:\n`);
  console.log("| Queries | Count | All | Tuning half | Other half | First | Target |\n" + "| --- ".repeat(7) + "|");
  for (const { cells } of rows) console.log(`| ${cells.join(" | ")} |`);
  if (process.argv.includes("--misses")) console.log(rows.flatMap(({ misses }) => misses).join("\n"));
  if (rows.some(({ fallsShort }) => fallsShort)) process.exitCode = 1;
}

function questions(pasted: Pasted[], form: "message" | "output"): Question[] {
  return pasted.map((each) => ({
    text: each[form],
    answers: [each.code],
    tuning: Number(each.code.slice(1)) % 2 === 0,
  }));
}

function descriptions(): Question[] {
  const lines = readFileSync(path.join(__dirname, "search", "descriptions.tsv"), "utf8").split(/\r?\n/);
  return lines
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split("\t"))
    .map(([answers, text], number) => ({ text: text!, answers: answers!.split(" "), tuning: number % 2 === 0 }));
}

function row(name: string, index: SearchIndex, asked: Question[], target?: number) {
  const results = asked.map((question) => {
    const codes = index.search(question.text).map(({ code }) => code);
    const isWithin = (count: number) => codes.slice(0, count).some((code) => question.answers.includes(code));
    return { ...question, codes, first: isWithin(1), found: isWithin(3) };
  });
  const share = (some: typeof results, key: "first" | "found" = "found") =>
    some.filter((result) => result[key]).length / some.length;
  const [tuning, other] = [results.filter((each) => each.tuning), results.filter((each) => !each.tuning)];
  const shares = [share(results), share(tuning), share(other), share(results, "first")];
  const fallsShort = target !== undefined && share(results) < target;
  const verdict = target === undefined ? "" : `${target * 100}%: ${fallsShort ? "missed" : "met"}`;
  return {
    cells: [name, results.length, ...shares.map((value) => `${(value * 100).toFixed(1)}%`), verdict],
    fallsShort,
    misses: tuning
      .filter(({ found }) => !found)
      .map(({ answers, text, codes }) => `${name}\t${answers}\t${text.split("\n")[0]}\t${codes.slice(0, 3)}`),
  };
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 2;
});
