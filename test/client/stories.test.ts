import { expect, test } from "vitest";
import { renderDiff } from "../../client/src/panel/render/diff";
import { listingRows } from "../../client/src/panel/render/listing-rows";
import { renderTimeline, stretchOf } from "../../client/src/panel/render/timeline";
import { renderTypeDifference } from "../../client/src/panel/render/type-difference";
import { at, excerpt, highlight, textsOf } from "./pages";

const outline = (rows) =>
  rows.map(
    (row) => ({ file: row.name, back: `back to ${row.line}`, gap: "…", code: row.text, note: row.index })[row.kind],
  );

test("notes stand under their lines, with context around them", () => {
  const rows = listingRows([at(3), at(3, 2), at(5)], [excerpt("a\nb\nc\nd\ne\nf\n\n\ni")]);
  expect(outline(rows)).toEqual(["src/main.rs", "b", "c", "d", 0, 1, "e", "f", 2]);
});

test("a loop goes back up, so that the steps keep their order", () => {
  const rows = listingRows([at(0), at(3), at(2)], [excerpt("let\nloop\nuse\nmove\nend")]);
  expect(outline(rows)).toEqual([
    "src/main.rs",
    "let",
    0,
    "loop",
    "use",
    "move",
    1,
    "back to 2",
    "use",
    2,
    "move",
    "end",
  ]);
});

test("a step in another file is named, and is kept when its line cannot be read", () => {
  const rows = listingRows([at(0), at(40, 0, 1, "file:///lib/my%20vec.rs"), at(1)], [excerpt("a\nb")]);
  expect(outline(rows)).toEqual(["src/main.rs", "a", 0, "b", "my vec.rs", 1, "src/main.rs", "a", "b", 2]);
});

test("lines that are left out are marked", () => {
  const lines = [0, 90].map((line) => ({ line, text: `line ${line}` }));
  expect(outline(listingRows([at(0), at(90)], [{ ...excerpt(""), lines }]))).toEqual([
    "src/main.rs",
    "line 0",
    0,
    "…",
    "line 90",
    1,
  ]);
});

const moved = {
  kind: "ownership",
  summary: "",
  lanes: [{ name: "s", kind: "value", from: 0, to: 1 }],
  steps: [
    { text: "`s` is made", event: "declare", conflict: false, lane: 0, place: at(0, 8, 9) },
    { text: "`s` moves", event: "move", conflict: false, lane: 0, place: at(1, 15, 16) },
    { text: "`s` is used", event: "use", conflict: true, lane: 0, place: at(2, 4, 11) },
  ],
};

test("a lane is alive up to the move, and gone from there to the use", () => {
  expect([0, 1, 2, 3].map((stretch) => stretchOf(moved, 0, stretch))).toEqual(["none", "alive", "gone", "none"]);
});

test("the timeline marks exactly the spans, and says the conflict in words", () => {
  const timeline = renderTimeline(moved, [excerpt('    let s = make();\n    take("🦀", s);\n    s.len();')], highlight);
  expect(textsOf(timeline, "mark")).toEqual(["s", "s", "s.len()"]);
  expect(textsOf(timeline, "code").slice(0, 1)).toEqual(["let s = make();"]);
  expect(textsOf(timeline, "said")).toEqual(["s is made, line 1", "s moves, line 2", "Rejected s is used, line 3"]);
  expect(textsOf(timeline, "t-keyword")).toEqual(["let"]);
});

test("only the differing part of two types is marked, and a folded part can be shown", () => {
  const parts = [
    { expected: "&", found: "", differs: true },
    { expected: "Map<", found: "Map<", differs: false },
    { expected: "…", found: "…", differs: false, folded: "String" },
    { expected: ", ", found: ", ", differs: false },
    { expected: "u8", found: "i64", differs: true },
  ];
  const table = renderTypeDifference({ kind: "types", summary: "", parts, origin: null });
  expect(textsOf(table, "mark")).toEqual(["&", "u8", "i64"]);
  expect(textsOf(table, "absent")).toHaveLength(1);
  expect(textsOf(table, "folded")).toEqual(["String", "String"]);
});

test("a diff marks the changed words, and names only files other than the error's", () => {
  const diff =
    "--- a/src/a.rs\n+++ b/src/a.rs\n@@ -7,4 +7,4 @@\n far();\n near();\n-show(name);\n+show(&name);\n done();\n";
  const own = renderDiff(diff, "src/a.rs", highlight);
  expect(textsOf(own, "row")).toEqual([" 8 near();", " 9−show(name);", " 9+show(&name);", "10 done();"]);
  expect(textsOf(own, "mark")).toEqual(["&"]);
  expect(textsOf(renderDiff(diff, "src/main.rs", highlight), "file")).toEqual(["src/a.rs"]);
});

test("a diff that cannot be parsed is shown as it is", () => {
  expect(textsOf(renderDiff("@@ -1,5 +1 @@\nwhat", undefined, highlight), "pre")).toEqual(["@@ -1,5 +1 @@\nwhat"]);
});

test("a diff numbers the lines that stay as they will be, so that the numbers only rise", () => {
  const diff = "--- a/a.rs\n+++ b/a.rs\n@@ -1,2 +1,3 @@\n first();\n+added();\n last();\n";
  expect(textsOf(renderDiff(diff, "a.rs", highlight), "row")).toEqual(["1 first();", "2+added();", "3 last();"]);
});
