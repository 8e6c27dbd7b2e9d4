import fc from "fast-check";
import { expect, test } from "vitest";
import { renderOutcome } from "../../client/src/panel/render/example";
import { renderPage } from "../../client/src/panel/render/page";
import { renderShell } from "../../client/src/panel/shell";
import { withoutIcons, withoutLinks } from "../../client/src/workbench-text";
import { at, elementsOf, highlight, textsOf } from "./pages";

const FRAGMENTS = [
  ...[
    "<script>",
    "</pre>",
    "<img src=x onerror=y>",
    "<iframe>",
    "<!--",
    '" onclick="y',
    "' onclick='y",
    "&lt;",
    "<",
    ">",
    '"',
  ],
  ...[
    "[a](command:errata.check)",
    "[a](COMMAND:x)",
    "<command:x>",
    "[a]: command:x",
    "[a]",
    "![a](https://example.invalid/a)",
  ],
  ...['[a](https://example.invalid/"onclick="y)', "[a](javascript:y)", "[a](", "](", ")", "$(bug)", "$", "("],
  ...["`", "```", "\n", "\n\n", "\r", "| a |\n|:-:|\n", "# ", "    ", "\x1b[31m", "\0", "\u202e", "…", "E0382"],
];
const hostile = fc
  .array(fc.oneof(fc.constantFrom(...FRAGMENTS), fc.string({ unit: "binary", maxLength: 3 })), { maxLength: 8 })
  .map((parts) => parts.join(""));

const TAGS = new Set(
  `a article b blockquote br button code details div em figcaption figure h1 h2 h3 h4 h5 h6 header hr i li mark ol p path pre s
  span strong summary svg table tbody td th thead tr ul`.split(/\s+/),
);
const ATTRIBUTE =
  /^(?:class|type|title|role|scope|start|open|tabindex|href|d|viewbox|aria-\w+|data-(?:action|key|example))$/;

/** A page of each kind of story, with `text` in every field that can hold any. */
function pagesWith(text: string) {
  const place = at(0, 1, 4, text);
  const target = { kind: "entry", code: text };
  const blocks = [
    { kind: "prose", markdown: text },
    { kind: "example", source: text, hiddenLines: [0], expect: "fail", codes: [text], caveat: text },
  ];
  const steps = [false, true].map((conflict) => ({ text, event: "use", conflict, lane: 0, place }));
  const parts = [true, false].map((differs) => ({ expected: text, found: text, differs, folded: text }));
  const diffs = [
    text,
    `--- ${text}\n+++ b\n@@ -1 +1 @@\n-a\n+b\n`,
    `--- a\n+++ b\n@@ -1 +1 @@\n-a\n+${text.replaceAll("\n", "")}\n`,
  ];
  return [
    undefined,
    { kind: "ownership", summary: text, steps, lanes: [{ name: text, kind: "shared", from: 0, to: 1 }] },
    { kind: "types", summary: text, parts, origin: { text, place } },
    { kind: "traits", summary: text, chain: [{ text, place }], implementors: [text], moreImplementors: 2 },
  ].map((story) => ({
    target,
    code: text,
    title: text,
    notice: text,
    links: [{ label: text, description: text, target }],
    guide: { summary: text, causes: [{ title: text, matches: true, blocks }], reading: [{ title: text, url: text }] },
    explanation: { status: "retired", origin: text, blocks },
    problem: {
      story,
      level: "error",
      message: text,
      location: place,
      labels: [{ text, primary: true, location: place }],
      notes: [text],
      excerpts: [{ uri: text, name: text, lines: [{ line: 0, text }] }],
      fixes: diffs.map((diff) => ({
        id: text,
        title: text,
        cost: text,
        verdict: "uncovers",
        verdictText: text,
        standing: "guess",
        doubt: text,
        scaffold: true,
        diff,
      })),
      trying: true,
    },
  }));
}

/** What in this markup Errata's own templates would never have written. */
function intrusions(markup: { html: string }) {
  const found = elementsOf(markup).flatMap(({ name, attributes }) => [
    ...(TAGS.has(name) ? [] : [name]),
    ...Object.keys(attributes).filter((attribute) => !ATTRIBUTE.test(attribute)),
    ...(attributes.href === undefined || /^https?:\/\//i.test(attributes.href) ? [] : [attributes.href]),
  ]);
  return [...found, ...(markup.html.match(/[^\P{Cc}\n\t]|\u202e|<!--/gu) ?? [])];
}

test("text from code, messages and registries never becomes HTML or a command link", () => {
  const property = fc.property(hostile, (text) => {
    const sections = pagesWith(text).flatMap((page) => Object.values(renderPage(page, highlight)));
    expect([...sections, renderOutcome({ output: text, summary: text, asExpected: true })].flatMap(intrusions)).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 382, numRuns: 150, examples: FRAGMENTS.map((fragment) => [fragment]) });
});

test("such text is shown, not dropped", () => {
  const { heading, explanation } = renderPage(pagesWith('<img src="x">')[0], highlight);
  expect(textsOf(heading, "h1")).toEqual(['<img src="x">']);
  expect(textsOf(explanation, "p")).toContain('<img src="x">');
});

test("it becomes no link in a notification, and no icon in a quick pick", () => {
  const property = fc.property(
    hostile,
    (text) => !withoutLinks(text).includes("](") && !withoutIcons(text).includes("$("),
  );
  fc.assert(property, { seed: 382, numRuns: 500 });
});

test("the webview's policy allows its own script and styles, and nothing else", () => {
  const html = renderShell({ source: "https://own.invalid", nonce: "N", script: "a.js", styles: "a.css" });
  const policy = elementsOf({ html }).find(({ attributes }) => attributes["http-equiv"])?.attributes.content;
  expect(policy).toBe(
    "default-src 'none'; base-uri 'none'; form-action 'none'; style-src https://own.invalid; script-src 'nonce-N'",
  );
});
