import { expect, test } from "vitest";
import { renderExample, visibleSource } from "../../client/src/panel/render/example";
import { proseRenderer } from "../../client/src/panel/render/prose";
import { elementsOf, highlight, textsOf } from "./pages";

const render = (markdown, others = []) => proseRenderer([markdown, ...others], "ABC0001", highlight)(markdown);
const targets = (markup) =>
  elementsOf(markup).flatMap(
    ({ attributes }) => attributes.href ?? JSON.parse(attributes["data-action"] ?? "{}").target?.code ?? [],
  );

test("other codes become links, but not the page's own, nor words that look like one", () => {
  expect(targets(render("E0382, `ABC0002`, ABC0001, RFC1214, 0xE0499, E03820"))).toEqual(["E0382", "ABC0002"]);
});

test("links to the error index stay in the panel, and only web links leave it", () => {
  const links = [
    "E0001.html",
    "#E0002",
    "https://doc.rust-lang.org/error_codes/E0003.html",
    "https://example.invalid/E0004",
    "command:x",
    "../book",
    "vscode://a/b",
  ];
  const prose = render(links.map((link) => `[E0999](${link})`).join(" "));
  expect(targets(prose)).toEqual(["E0001", "E0002", "E0003", "https://example.invalid/E0004"]);
  expect(textsOf(prose, "p")).toEqual([links.map(() => "E0999").join(" ")]);
});

test("a link's definition may come after an example", () => {
  expect(targets(render("See [the book].", ["[the book]: https://example.invalid/book"]))).toEqual([
    "https://example.invalid/book",
  ]);
});

test("a fence is highlighted only in a language that is known", () => {
  expect(textsOf(render('```toml\nname = "x"\n```'), "t-string")).toEqual(['"x"']);
  expect(textsOf(render("```text\nlet <x>\n```"), "pre")).toEqual(["let <x>"]);
});

test("an example says in words what it does, and folds its hidden lines", () => {
  const example = {
    kind: "example",
    source: "struct S;\nlet s = S;\n",
    hiddenLines: [0],
    expect: "fail",
    codes: ["E0382"],
  };
  const markup = renderExample(example, 0, highlight);
  expect(textsOf(markup, "badge")).toEqual(["Fails with E0382"]);
  expect(textsOf(markup, "folded")).toEqual(["struct S;"]);
  expect([visibleSource(example, false), visibleSource(example, true)]).toEqual(["let s = S;\n", example.source]);
});
