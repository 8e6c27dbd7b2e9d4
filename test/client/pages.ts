import { Parser } from "htmlparser2";
import { createHighlight } from "../../client/src/panel/render/highlight";

export const highlight = createHighlight();

export function at(line: number, start = 0, end = start + 1, uri = "file:///crate/src/main.rs") {
  return { uri, range: { start: { line, character: start }, end: { line, character: end } } };
}

export function excerpt(source: string, uri = at(0).uri) {
  return {
    uri,
    name: uri.replace("file:///crate/", ""),
    lines: source.split("\n").map((text, line) => ({ line, text })),
  };
}

export interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
}

/** Every element of some markup, as an HTML parser sees it. */
export function elementsOf({ html }: { html: string }) {
  const all: Element[] = [];
  const open: Element[] = [];
  const parser = new Parser({
    onopentag(name, attributes) {
      const element = { name, attributes, text: "" };
      all.push(element);
      open.push(element);
    },
    ontext: (text) => open.forEach((element) => (element.text += text)),
    onclosetag: () => open.pop(),
  });
  parser.end(html);
  return all;
}

/** The text of each element with this tag name or class. */
export function textsOf(markup: { html: string }, nameOrClass: string) {
  return elementsOf(markup)
    .filter(({ name, attributes }) => name === nameOrClass || attributes.class?.split(" ").includes(nameOrClass))
    .map(({ text }) => text);
}
