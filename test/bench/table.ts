export function countAndShare(count: number, of: number) {
  return of === 0 ? "" : `${count} (${((100 * count) / of).toFixed(1)}%)`;
}

export function markdownTable(head: string[], body: string[][]) {
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((cells) => cells[column]!.length)));
  const line = (cells: string[]) => `| ${cells.map((text, column) => text.padEnd(widths[column]!)).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}
