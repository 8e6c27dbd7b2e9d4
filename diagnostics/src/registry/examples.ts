import type { Example } from "./entry";
import type { Fence } from "./fences";

/** The example in a Rust fence. Line `n` of its source is line `fence.line + 1 + n` of the Markdown. */
export function exampleOf(fence: Fence): Example {
  const { ignore, compileFail, codes, edition, warns } = fence.attributes;
  const hiddenLines: number[] = [];
  const lines = fence.body.split("\n").map((line, number) => {
    const content = line.trim();
    if (content.startsWith("##")) return line.replace("##", "#");
    if (content !== "#" && !content.startsWith("# ")) return line;
    hiddenLines.push(number);
    return line.replace(/# ?/, "");
  });
  const whenRun = compileFail ? "fail" : "pass";
  const expect = ignore ? "ignore" : whenRun;
  return {
    source: lines.join("\n"),
    expect,
    codes,
    ...(edition ? { edition } : {}),
    ...(warns ? { warns } : {}),
    hiddenLines,
  };
}
