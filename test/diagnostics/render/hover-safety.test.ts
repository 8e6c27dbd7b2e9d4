import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { hoverMarkdown } from "../../../diagnostics/src/render/hover";

const PIECES = [
  "`",
  "``",
  "```",
  "\n",
  "\n\n",
  "\\",
  "[a]",
  "(command:x)",
  "[a](command:x)",
  "![i](x.png)",
  "<command:x>",
  "<img src=x>",
  "<b>",
  "[a]: command:x",
  "\x1b[31m",
  "&lt;",
  "*",
  " ",
  "a",
  "    ",
  "> ",
  "~~~",
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));

function renderer(html: boolean) {
  const markdown = new MarkdownIt({ html });
  markdown.validateLink = () => true;
  return markdown;
}

test("names, messages and titles never become HTML, a link or an escape", () =>
  fc.assert(
    fc.property(hostile, hostile, hostile, hostile, (code, sentence, title, cost) => {
      const fix = {
        title,
        cost,
        price: "free" as const,
        edits: [],
        standing: "sound" as const,
        origin: "",
        verdict: "compiles" as const,
        uncovered: [],
      };
      const html = renderer(true).render(hoverMarkdown({ code, sentences: [sentence, title], fix }));
      expect(html).not.toMatch(/<(a|img|b)\b/);
      expect(html).not.toContain("\x1b");
    }),
    { seed: 1, numRuns: 2000 },
  ));

test("a link's text adds no link, and its argument survives being decoded twice", () =>
  fc.assert(
    fc.property(hostile, hostile, (text, argument) => {
      const link = { command: "errata.openPage", argument };
      const html = renderer(true).render(
        hoverMarkdown({ code: null, sentences: [], more: { text: `a${text}`, link } }),
      );
      const targets = [...html.matchAll(/<(?:a href|img src)="([^"]*)"/g)].map(([, target]) => target!.split("?"));
      expect(targets.map(([command]) => command)).toEqual(["command:errata.openPage"]);
      expect(JSON.parse(decodeURIComponent(decodeURIComponent(targets[0]![1]!)))).toEqual([argument]);
    }),
    { seed: 1, numRuns: 2000 },
  ));

test("a registry's whole text never becomes a link or an image", () =>
  fc.assert(
    fc.property(hostile, (explanation) => {
      expect(renderer(false).render(hoverMarkdown({ code: null, sentences: [], explanation }))).not.toMatch(
        /<(a|img)\b/,
      );
    }),
    { seed: 1, numRuns: 2000 },
  ));

test("code keeps its characters", () => {
  const markdown = hoverMarkdown({ code: "E0308", sentences: ["`v` is `&Vec<[u8; 2]>`, not <T>."] });
  expect(renderer(true).render(markdown)).toBe(
    "<p><strong>E0308</strong> · <code>v</code> is <code>&amp;Vec&lt;[u8; 2]&gt;</code>, not &lt;T&gt;.</p>\n",
  );
});
