/** Stands for any lifetime. */
const MARK = "§";

/** In order, on text with one space between its tokens: the lifetimes, then the punctuation that held them. */
const ERASURES: [RegExp, string][] = [
  [/ use < [^<>]*>/g, ` ${MARK}`],
  [/ § :(?: §(?: \+)?)+/g, ` ${MARK}`],
  [/ \w+ : §(?: \+ §)*(?: ,)?(?= \{)/g, ""],
  [/ : §(?: \+ §)*(?= [,>])| \+ §| §(?: \+| ,)?/g, ""],
  [/(?: for)? < >| where(?= \{)| ,(?= [>{])/g, ""],
];

/** Equal for two texts only if they differ in nothing but lifetimes and layout, so that they run alike. */
export function withoutLifetimes(source: string) {
  const tokens = source.match(/"(?:\\.|[^"\\])*"|'(?:\\.[^']*|[^'\\])'|'?\w+|\S/g) ?? [];
  const text = tokens.map((token) => (/^'\w+$/.test(token) ? ` ${MARK}` : ` ${token}`)).join("");
  return ERASURES.reduce((left, [pattern, kept]) => left.replace(pattern, kept), text);
}
