import { ElementType, parseDocument, DomUtils } from "htmlparser2";
import { normalizeCode } from "./codes";

type Node = ReturnType<typeof parseDocument>["children"][number];
type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number];

const ONLINE = "https://doc.rust-lang.org/rustc/lints/listing/";

/** The Markdown of each lint on a page of the rustc book's lint listing, by name. */
export function parseLintListing(html: string): Map<string, string> {
  const [main] = DomUtils.getElementsByTagName("main", parseDocument(html), true, 1);
  const sections = new Map<string, string[]>();
  let blocks: string[] = [];
  for (const element of elementsOf(main?.children ?? [])) {
    // Footnotes follow the last lint of the page, whichever they belong to.
    if (element.name === "hr") break;
    if (element.name === "h2") sections.set(normalizeCode(DomUtils.textContent(element)) ?? "", (blocks = []));
    else blocks.push(block(element));
  }
  sections.delete("");
  return new Map([...sections].map(([name, parts]) => [name, `${parts.filter(Boolean).join("\n\n")}\n`]));
}

function elementsOf(nodes: readonly Node[]): Element[] {
  return nodes.filter((node): node is Element => node.type === ElementType.Tag);
}

function block(element: Element): string {
  if (element.name === "pre") return fence(element);
  if (element.name === "ul" || element.name === "ol") return elementsOf(element.children).map(listItem).join("\n");
  const text = inline(element.children).trim();
  return /^h\d$/.test(element.name) ? `### ${text}` : text;
}

function listItem(item: Element): string {
  const isBlock = (node: Node): boolean => node.type === ElementType.Tag && /^(p|pre|ul|ol)$/.test(node.name);
  const lead = inline(item.children.filter((node) => !isBlock(node))).trim();
  const parts = [lead, ...elementsOf(item.children.filter(isBlock)).map(block)].filter(Boolean);
  return `- ${parts.join("\n\n").replace(/\n(?=.)/g, "\n  ")}`;
}

function fence(pre: Element): string {
  const [code = pre] = DomUtils.getElementsByTagName("code", pre, true, 1);
  const [words = "", reason] = (code.attribs.class ?? "text").replace(/^language-/, "").split(" (");
  const info = words.split(" ").join(",") + (reason ? ` (${reason}` : "");
  const lines = code.children.map((node) => {
    const text = DomUtils.textContent(node);
    const isHidden = node.type === ElementType.Tag && node.attribs.class === "boring";
    return isHidden ? text.replace(/^(?=.)/gm, "# ") : text;
  });
  const body = lines.join("").trimEnd();
  const marker = body.includes("```") ? "~~~~" : "```";
  return `${marker}${info}\n${body}\n${marker}`;
}

function inline(nodes: readonly Node[]): string {
  return nodes.map(inlineNode).join("");
}

function inlineNode(node: Node): string {
  if (node.type === ElementType.Text) return node.data.replace(/[\\`*[\]<]/g, "\\$&");
  if (node.type !== ElementType.Tag || node.name === "sup") return "";
  if (node.name === "code") {
    const code = DomUtils.textContent(node);
    return code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``;
  }
  const text = inline(node.children);
  if (node.name === "em") return `*${text}*`;
  if (node.name === "strong") return `**${text}**`;
  const address = node.name === "a" ? node.attribs.href : undefined;
  if (!address || address.startsWith("#")) return text;
  return `[${text}](${/^[a-z]+:/.test(address) ? address : ONLINE + address})`;
}
