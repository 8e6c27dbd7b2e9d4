// A Windows machine with Node and Rust, made of Debian's Wine and conda-forge's packages for Windows.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { condaEnvironment } from "./conda";
import { cachedTool } from "./tool-cache";

const RUST = "1.93.1";
const WINE = "/usr/lib/wine/wine64";
const WINE_SERVER = "/usr/lib/wine/wineserver";
/** With a space and an apostrophe, as many a home folder has. */
const TOOLS = "C:\\users\\Jo O'Doe\\tools";
const TIME_LIMIT_MS = 15 * 60_000;

/** Wine 8 lacks this library, and Rust's programs do not start without it. */
const BCRYPT_PRIMITIVES = `#include <windows.h>
#include <ntsecapi.h>
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) { return RtlGenRandom(bytes, count); }
`;

/** The folder that holds the drives. It is made on first use. */
export function winePrefix(): string {
  const tools = condaEnvironment(`windows-rust-${RUST}`, ["nodejs=20", `rust=${RUST}`], { forWindows: true });
  return cachedTool(`wine-rust-${RUST}`, (prefix) => {
    const env = environmentOf(prefix);
    mkdirSync(prefix);
    execFileSync(WINE, ["winecfg", "-v", "win10"], { env, stdio: "ignore" });
    execFileSync(WINE_SERVER, ["--wait"], { env });
    const library = fileOf(prefix, "C:\\windows\\system32\\bcryptprimitives.dll");
    execFileSync("x86_64-w64-mingw32-gcc", ["-shared", "-o", library, "-x", "c", "-"], { input: BCRYPT_PRIMITIVES });
    // Wine would see through a symbolic link.
    mkdirSync(path.dirname(fileOf(prefix, TOOLS)), { recursive: true });
    execFileSync("cp", ["--archive", "--link", tools, fileOf(prefix, TOOLS)]);
  });
}

/** Where a file of drive C lies on this machine. */
export function fileOf(prefix: string, windowsPath: string): string {
  return path.join(prefix, "drive_c", ...windowsPath.split("\\").slice(1));
}

/** Runs Windows' Node in a folder of drive C. Under Wine it cannot use this machine's pipes, so it gets files. */
export function runWindowsNode(prefix: string, cwd: string, args: string[]): { passed: boolean; output: string } {
  const [input, output] = [path.join(cwd, "input.txt"), path.join(cwd, "output.txt")];
  writeFileSync(input, "");
  const [read, written] = [openSync(input, "r"), openSync(output, "a")];
  const { status, error } = spawnSync(WINE, [`${TOOLS}\\node.exe`, ...args], {
    cwd,
    env: environmentOf(prefix),
    stdio: [read, written, written],
    timeout: TIME_LIMIT_MS,
  });
  [read, written].forEach(closeSync);
  // Ends whatever is left in this prefix.
  spawnSync(WINE_SERVER, ["--kill"], { env: environmentOf(prefix) });
  return { passed: status === 0, output: `${readFileSync(output, "utf8")}${error?.message ?? ""}` };
}

/** Nothing of this machine's Rust, Node or Errata may reach Windows'. */
function environmentOf(prefix: string): NodeJS.ProcessEnv {
  return {
    PATH: process.env.PATH,
    HOME: prefix,
    LANG: "C.UTF-8",
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree=;mshtml=;winedbg.exe=d;winemenubuilder.exe=d",
    WINEPATH: `${TOOLS};${TOOLS}\\Library\\bin`,
  };
}
