import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Parser } from "htmlparser2";
import { errorsOf, type Problem } from "../../diagnostics/src/compiler/problem";
import { rustDocs } from "../../scripts/tools/rust-components";
import { checkSource, hasMain } from "./check-source";

/** A single-file program from Rust's documentation. */
export interface DocProgram {
  /** Its page, and its place among that page's code blocks: `book/ch04-01-what-is-ownership#7`. */
  name: string;
  source: string;
  edition: string;
}

interface CodeBlock {
  name: string;
  source: string;
  classes: string[];
}

/** The book's `does_not_compile` listings that are whole programs and fail with a coded error. */
export async function bookListings() {
  const blocks = (await bookBlocks()).filter(({ classes }) => classes.includes("does_not_compile"));
  return whose(in2021(blocks), (errors) => errors.some(isCoded) && !errors.some(needsAnotherFile));
}

/** The error index's `compile_fail` examples that fail with a coded error. */
export async function indexExamples() {
  const blocks = await blocksOf("error_codes", (page) => /^E\d+\.html$/.test(page));
  const failing = blocks.filter(({ classes }) => classes.includes("compile_fail"));
  return whose(in2021(failing), (errors) => errors.some(isCoded));
}

/** The programs of the book and Rust by Example that have a `main` and compile, each once. */
export async function workingPrograms() {
  const isEnglishChapter = (page: string) => !/^((es|ja|ko|zh)[\\/]|(print|index|toc)\.html$)/.test(page);
  const blocks = [...(await bookBlocks()), ...(await blocksOf("rust-by-example", isEnglishChapter))];
  const meantToFail = ["does_not_compile", "compile_fail"];
  const programs = blocks
    .filter(({ source, classes }) => hasMain(source) && !classes.some((name) => meantToFail.includes(name)))
    .map(({ name, source, classes }) => ({
      name,
      source,
      edition: /edition(\d+)/.exec(classes.join(" "))?.[1] ?? "2021",
    }));
  const distinct = [...new Map(programs.map((program) => [program.source, program])).values()];
  return whose(distinct, (errors) => errors.length === 0);
}

function in2021(blocks: CodeBlock[]) {
  return blocks.map(({ name, source }) => ({ name, source, edition: "2021" }));
}

function isCoded({ code }: Problem) {
  return /^E\d+$/.test(code ?? "");
}

/** The listing imports a crate or a module that the book shows elsewhere. */
function needsAnotherFile({ code }: Problem) {
  return code === "E0432" || code === "E0463" || code === "E0583";
}

async function whose(programs: DocProgram[], accept: (errors: Problem[]) => boolean) {
  const kept: DocProgram[] = [];
  for (const program of programs) {
    if (accept(errorsOf((await checkSource(program.source, program.edition)).problems))) kept.push(program);
  }
  return kept;
}

function bookBlocks() {
  return blocksOf("book", (page) => /^(ch\d|appendix)[^\\/]*$/.test(page));
}

async function blocksOf(book: string, isPage: (page: string) => boolean) {
  const directory = path.join(await rustDocs(), book);
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((page) => page.endsWith(".html") && isPage(page))
    .sort()
    .flatMap((page) =>
      rustBlocks(readFileSync(path.join(directory, page), "utf8")).map((block, index) => ({
        ...block,
        name: `${book}/${page.replace(/\.html$/, "").replaceAll(path.sep, "/")}#${index + 1}`,
      })),
    );
}

/** The pages hold whole programs: hidden lines are there, and fragments are already wrapped in `main`. */
function rustBlocks(html: string) {
  const blocks: Omit<CodeBlock, "name">[] = [];
  let open: (typeof blocks)[number] | undefined;
  new Parser({
    onopentag(tag, attributes) {
      const classes = attributes.class?.split(" ") ?? [];
      if (tag === "code" && classes.includes("language-rust")) blocks.push((open = { source: "", classes }));
    },
    ontext(text) {
      if (open) open.source += text;
    },
    onclosetag(tag) {
      if (tag !== "code" || !open) return;
      open.source += "\n";
      open = undefined;
    },
  }).end(html);
  return blocks;
}
