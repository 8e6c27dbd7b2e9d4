import path from "node:path";
import { parseDiagnosticLine, type RustcDiagnostic } from "../../../diagnostics/src/compiler/rustc-json";
import { Failure } from "../system/failure";
import { runProcess, type ProcessRequest } from "../system/run-process";

/** Runs a compiler that was asked for JSON. Silence from a failed run is never taken for success. */
export async function runRustc(request: ProcessRequest): Promise<RustcDiagnostic[]> {
  const { exitCode, signal, stderr } = await runProcess(request);
  const lines = stderr.split("\n");
  const diagnostics = lines.flatMap((line) => parseDiagnosticLine(line) ?? []);
  const reportedErrors = exitCode === 1 && diagnostics.some((diagnostic) => diagnostic.level === "error");
  if (exitCode === 0 || reportedErrors) return diagnostics;
  const said = lines.find((line) => line.trim() && !line.startsWith("{")) ?? diagnostics.at(-1)?.message;
  const cause = signal
    ? `was ended by ${signal}`
    : `failed: ${said?.replace(/^error: /, "") ?? `exit code ${exitCode}`}`;
  throw new Failure(`${path.basename(request.command)} ${cause}. Run it in a terminal to see more.`);
}
