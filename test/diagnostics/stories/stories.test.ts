import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { terminalProblem } from "../../../diagnostics/src/render/terminal-problem";
import { mapPlaces, placesOf } from "../../../diagnostics/src/stories/map-places";
import type { OwnershipStory, TypeStory } from "../../../diagnostics/src/stories/story";
import { tellStory } from "../../support/stories";
import { checkProgram, rustParser } from "../../support/rustc";
import { checkCases, transcript, type Checked } from "./check-cases";
import { CASES, PRELUDE } from "./ownership-programs";
import { TRAIT_CASES, TYPE_CASES, PRELUDE as TYPE_PRELUDE } from "./type-programs";

const parser = await rustParser();
const KINDS = { ownership: CASES, types: TYPE_CASES, traits: TRAIT_CASES };
const checked = {} as Record<keyof typeof KINDS, Checked>;

beforeAll(async () => {
  checked.ownership = await checkCases(PRELUDE, CASES);
  checked.types = await checkCases(TYPE_PRELUDE, TYPE_CASES);
  checked.traits = await checkCases(TYPE_PRELUDE, TRAIT_CASES);
});

function told(kind: keyof typeof KINDS, name: string) {
  const { problemOf, sources } = checked[kind];
  return transcript(tellStory(problemOf(name), sources, parser), sources, parser);
}

test.each(["ownership", "types", "traits"] as const)("tells each %s case as its transcript has it", async (kind) => {
  const text = Object.keys(KINDS[kind]).map((name) => `# ${name}\n${told(kind, name).join("\n")}\n`);
  await expect(text.join("\n")).toMatchFileSnapshot(`transcripts/${kind}.txt`);
});

describe("ownership", () => {
  const stories = () =>
    checked.ownership.problems.flatMap((problem) => {
      const story = tellStory(problem, checked.ownership.sources, parser) as OwnershipStory | undefined;
      return story ? [{ problem, story }] : [];
    });

  test("covers the borrow checker's codes", () => {
    const codes = "310 373 381 382 384 499 500 501 502 503 505 506 507 510 515 521 524 594 596 597 621 700 713 716";
    const covered = new Set(stories().map(({ problem }) => problem.code ?? problem.message));
    expect([...covered].sort()).toEqual([
      ...codes.split(" ").map((code) => `E0${code}`),
      "captured variable cannot escape `FnMut` closure body",
      "future cannot be sent between threads safely",
      "implementation of `FnOnce` is not general enough",
      "implementation of `Fn` is not general enough",
      "lifetime may not live long enough",
    ]);
  });

  test("has one conflict, steps at the compiler's spans or a declaration, and lanes within the steps", () => {
    for (const { problem, story } of stories()) {
      const spans = [
        problem.labels,
        ...problem.notes.map((note) => note.labels),
        ...problem.suggestions.map(({ edits }) => edits),
      ];
      const starts = spans.flat().map(({ file, start }) => `${file}:${start}`);
      expect(story.steps.filter(({ conflict }) => conflict)).toHaveLength(1);
      for (const [at, { place, lane }] of story.steps.entries()) {
        // Only the first step may be a declaration that the compiler does not point at.
        if (at > 0) expect(starts).toContain(`${place.file}:${place.start}`);
        expect(story.lanes[lane]).toBeDefined();
      }
      for (const { from, to } of story.lanes) expect(0 <= from && from <= to && to < story.steps.length).toBe(true);
    }
  });

  test("follows a loop round, against the order of the lines", () => {
    expect(told("ownership", "usedAboveMoveInLoop").slice(2, 4)).toEqual([
      "- 4 ‹name› `name` moves into `send()`.",
      "✗ 3 ‹name› On the next pass, `len()` needs `name`, but it is gone.",
    ]);
  });

  test("names the file and the macro of a step that is elsewhere", async () => {
    const { problems, sources } = await checkProgram({
      "main.rs": `#[macro_use]\nmod shop;\nfn main() {\n    let name = String::new();\n    bytes!(name);\n    drop(name);\n}`,
      "shop.rs": `macro_rules! bytes {\n    ($text:expr) => { $text.into_bytes() };\n}`,
    });
    const story = tellStory(problems[0]!, sources, parser) as OwnershipStory;
    expect(story.summary).toMatch(/^`name` is used up by `into_bytes\(\)` on line 2 of shop.rs \(in `bytes!`\), so /);
    expect(story.steps.map(({ place }) => place.file)).toEqual(["main.rs", "shop.rs", "main.rs"]);
  });

  test("tells nothing once the labels are gone", () => {
    const { problemOf, sources } = checked.ownership;
    for (const name of ["movedIntoBinding", "pushWhileBorrowed", "outlivesBlock", "wrongLifetimeReturned"]) {
      expect(tellStory({ ...problemOf(name), labels: [], notes: [], rendered: "" }, sources, parser)).toBeUndefined();
    }
  });

  test("finds the declaration of a variable without a value, where the compiler does not point at it", () => {
    const { problemOf, sources } = checked.ownership;
    const bare = { ...problemOf("neverSet"), labels: [], notes: [], rendered: "" };
    expect(transcript(tellStory(bare, sources, parser), sources)).toEqual(told("ownership", "neverSet"));
  });

  test("finds the reference that a value is moved out of", () => {
    expect(told("ownership", "movedOutOfReference").slice(0, 2)).toEqual([
      "`order.id` would move into `send()` on line 2, but `order` only borrows it.",
      "- 1 ‹order› `order` is a reference, so it does not own what it points to.",
    ]);
  });
});

describe("types", () => {
  test("folds what two long types share, and keeps its text", () => {
    const story = tellStory(checked.types.problemOf("long"), checked.types.sources, parser) as TypeStory;
    expect(story.parts).toEqual([
      { expected: "Result<HashMap<", found: "Result<HashMap<", differs: false },
      { expected: "…", found: "…", differs: false, folded: "String, Vec<(String, Option<Box<Point>>)>" },
      { expected: ">, ", found: ">, ", differs: false },
      { expected: "String", found: "u8", differs: true },
      { expected: ">", found: ">", differs: false },
    ]);
  });

  test("finds the field that sets the expectation", () => {
    expect(told("types", "field")).toEqual([
      "The field `x` of `Point` has type `i32`, but `1.5` is a floating-point number.",
      "expected: «i32»",
      "found: «{float}»",
      "origin: 4 ‹x: i32›",
    ]);
  });
});

test("converts every place of a story and nothing else", () => {
  for (const { problems, sources } of Object.values(checked)) {
    for (const story of problems.flatMap((problem) => tellStory(problem, sources, parser) ?? [])) {
      const converted = mapPlaces(story, ({ file, start, end }) => [file, start, end] as const);
      expect(JSON.stringify(converted)).not.toContain('"start"');
      expect(mapPlaces(converted, ([file, start, end]) => ({ file, start, end }))).toEqual(story);
    }
  }
});

test("never throws or leaks an escape, whatever becomes of the labels and the text", () => {
  const all = Object.values(checked).flatMap(({ problems, sources }) =>
    problems.map((problem) => ({ problem, sources })),
  );
  const noise = fc.string({
    unit: fc.constantFrom(..."`'\"(){}[]<>|&,;\n\t é🦀\x1b\x9b\x07\r\u202e", "\x1b[31m", "fn "),
  });
  fc.assert(
    fc.property(fc.nat(all.length - 1), fc.nat(), fc.nat(255), noise, (index, at, dropped, inserted) => {
      const { problem: whole, sources: real } = all[index]!;
      const spoil = (text: string) =>
        text.slice(0, at % (text.length + 1)) + inserted + text.slice(at % (text.length + 1));
      const problem: Problem = {
        ...whole,
        message: dropped & 128 ? spoil(whole.message) : whole.message,
        rendered: spoil(whole.rendered),
        notes: whole.notes.map((note) => ({ ...note, message: dropped & 64 ? spoil(note.message) : note.message })),
        labels: whole.labels
          .filter((_, bit) => !(dropped & (1 << bit)))
          .map((label) => ({ ...label, text: dropped & 32 ? spoil(label.text) : label.text })),
      };
      const sources = sourcesOf(new Map([whole.file, "lib.rs"].map((file) => [file, spoil(real.read(file)!)])));
      const story = tellStory(problem, sources, parser);
      if (story) expect(placesOf(story).every(({ file }) => sources.read(file) !== undefined)).toBe(true);
      const fixes = [{ title: inserted, cost: inserted, verdictText: inserted, standing: "sound" as const }];
      const text = terminalProblem({ problem, sources, story, fixes, displayName: spoil, colour: false });
      // eslint-disable-next-line no-control-regex
      expect(text).not.toMatch(/[\0-\x08\v-\x1f\x7f-\x9f\u202e]/);
    }),
    { seed: 4, numRuns: 600 },
  );
});
