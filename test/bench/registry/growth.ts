import v8 from "node:v8";
import vm from "node:vm";
import { indexed } from "../../diagnostics/authoring/in-memory";
import { explanation, longEntry, longMacro, numberedList } from "../../diagnostics/authoring/samples";

const codes = (count: number) => Array.from({ length: count }, (_, index) => `E${String(index + 1).padStart(4, "0")}`);
const inMacro = (text: string) => ({ "diagnostics.rs": `register_diagnostics! {\n${text}` });
const inPage = (text: string) => ({ "errors/E0001.md": text });

/** Usual registries, then text that would make a careless parser quadratic. Each is made at two sizes. */
const SHAPES: Record<string, (size: number) => Record<string, string>> = {
  "one macro": (size) => ({
    "diagnostics.rs": longMacro(...codes(size).map((code) => longEntry(code))),
    "emit.rs": codes(size).join(";\n"),
  }),
  "pages and a list": (size) => ({
    "lib.rs": numberedList(...codes(size).map((code) => `${code.slice(1)},`)),
    ...Object.fromEntries(codes(size).map((code) => [`error_codes/${code}.md`, explanation(code)])),
  }),
  "open strings": (size) => inMacro('E0001: r##"\ntext\n'.repeat(10 * size)),
  "entries on one line": (size) => inMacro('E0001: r#"text"#, '.repeat(10 * size)),
  "stray brackets": (size) => inMacro(`${"}\n".repeat(100 * size)}"##,`),
  "open comments": (size) => inMacro("/* E0001, ".repeat(100 * size)),
  "open macros": (size) => inMacro("register_diagnostics! {\n".repeat(10 * size)),
  blanks: (size) => inMacro(`E0001${" ".repeat(500 * size)}x${"\n".repeat(100 * size)}//${" ".repeat(500 * size)}`),
  "one long line": (size) => inPage("[a](b http://c ".repeat(100 * size)),
  fences: (size) => inPage("```compile_fail,odd\n```\n".repeat(10 * size)),
};

export function printGrowth(size = 500) {
  v8.setFlagsFromString("--expose-gc");
  const collect = vm.runInNewContext("gc") as () => void;
  const measure = (files: Record<string, string>) => {
    collect();
    const [heap, started] = [process.memoryUsage().heapUsed, process.cpuUsage()];
    const result = indexed(files);
    const { user, system } = process.cpuUsage(started);
    collect();
    return {
      ms: (user + system) / 1000,
      kb: (process.memoryUsage().heapUsed - heap) / 1024,
      found: result!.findings.length,
    };
  };
  const best = (files: Record<string, string>) => [1, 2, 3].map(() => measure(files)).sort((a, b) => a.ms - b.ms)[0]!;
  console.log("\nAt ten times the size (processor time; memory kept, where it is over 100 kB)");
  for (const [name, make] of Object.entries(SHAPES)) {
    const [small, large] = [best(make(size)), best(make(10 * size))];
    const memory = small.kb > 100 ? `, memory ${(large.kb / small.kb).toFixed(1)}x` : "";
    console.log(
      `  ${name}: ${small.ms.toFixed(1)} to ${large.ms.toFixed(1)} ms, ${(large.ms / small.ms).toFixed(1)}x${memory}`,
    );
  }
}
