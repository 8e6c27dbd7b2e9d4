// Figures for the registry tools on the compiler's own source. Needs `npm run build`.
// `--examples` also compares each example's verdict with rustdoc's on the newest Rust, which takes minutes.
import path from "node:path";
import { compilerSource } from "../../scripts/tools/debian";
import type { IndexedRegistry } from "../../server/src/authoring/registry-index";
import { printFirstIndex, printHoversAndNavigation } from "./registry/first-index";
import { printGrowth } from "./registry/growth";
import { indexOnce } from "./registry/index-once";
import { compareWithRustdoc } from "./registry/rustdoc";

function printContents({ root, entries, uses, findings }: IndexedRegistry) {
  const statuses = Array.from(entries.values(), ({ status }) => status);
  const counts = [...new Set(statuses)]
    .sort()
    .map((status) => `${statuses.filter((other) => other === status).length} ${status}`);
  console.log(`  ${counts.join(", ")}; ${uses.length} uses; ${findings.length} findings`);
  for (const { file, range, code, rule } of findings)
    console.log(`    ${code} ${rule} ${path.relative(root, file)}:${range.start.line + 1}`);
}

async function main() {
  const checkout = await compilerSource();
  const compiler = path.join(checkout, "compiler");
  for (const folder of [compiler, checkout]) {
    console.log(`\n${path.relative(path.dirname(checkout), folder)}`);
    printContents(await indexOnce(folder));
    await printFirstIndex(folder);
    await printHoversAndNavigation(folder);
  }
  printGrowth();
  if (process.argv.includes("--examples")) await compareWithRustdoc(await indexOnce(compiler));
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
