import { fstatSync, statSync, writeSync } from "node:fs";
import { normalizeCode } from "../../../diagnostics/src/registry/codes";
import { PackedGuides } from "../guides/packed-guides";
import { StoredCatalog, partOf } from "../registry/stored-catalog";
import { ToolchainMemory } from "../registry/toolchain-memory";
import { errorCodeOf } from "../system/failure";
import { explanationText, wantsColour } from "./explanation-text";

const STANDARD_OUTPUT = 1;

/**
 * Plain `errata explain CODE` from a warm cache: it starts no process, and its bundle holds nothing
 * that could. False, with nothing printed, when it takes the whole command.
 */
export function explainAtOnce(typed: string): boolean {
  const code = normalizeCode(typed);
  if (code === undefined) return false;
  const memory = new ToolchainMemory(process.cwd());
  const catalog = new StoredCatalog();
  if (memory.hasCompiler) {
    const toolchain = memory.recall();
    if (!toolchain) return false;
    catalog.choose(toolchain);
    if (!catalog.load(toolchain, partOf(code), code)) return false;
  }
  const found = catalog.find(code);
  if (!found) return false;
  const explanation = { found, guide: new PackedGuides().find(code) };
  if (mayBeTerminal()) process.stdout.write(explanationText(explanation, wantsColour()));
  else writeDirectly(Buffer.from(explanationText(explanation, false)));
  return true;
}

function mayBeTerminal(): boolean {
  const output = fstatSync(STANDARD_OUTPUT);
  return output.isCharacterDevice() && output.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

/** The first use of `process.stdout` loads Node's streams, which takes a tenth of this command's time. */
function writeDirectly(bytes: Buffer): void {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(STANDARD_OUTPUT, bytes, written);
  } catch (error) {
    if (errorCodeOf(error) === "EAGAIN") process.stdout.write(bytes.subarray(written));
    else if (errorCodeOf(error) !== "EPIPE") throw error;
  }
}
