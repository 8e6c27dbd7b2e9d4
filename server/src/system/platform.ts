import path from "node:path";

/** Everything that differs between Linux, macOS and Windows, as pure functions of this description. */
export interface Host {
  platform: NodeJS.Platform;
  env: Readonly<Record<string, string | undefined>>;
}

export function currentHost(): Host {
  return { platform: process.platform, env: process.env };
}

function pathsOf(host: Host): path.PlatformPath {
  return host.platform === "win32" ? path.win32 : path.posix;
}

/** Windows ignores the case of a variable's name. */
function variable(host: Host, name: string): string | undefined {
  const key = host.platform === "win32" ? Object.keys(host.env).find((other) => other.toUpperCase() === name) : name;
  return (key && host.env[key]) || undefined;
}

export function homeDirectory(host: Host): string {
  return variable(host, host.platform === "win32" ? "USERPROFILE" : "HOME") ?? "";
}

export function cargoHome(host: Host): string {
  return variable(host, "CARGO_HOME") ?? pathsOf(host).join(homeDirectory(host), ".cargo");
}

export function rustupHome(host: Host): string {
  return variable(host, "RUSTUP_HOME") ?? pathsOf(host).join(homeDirectory(host), ".rustup");
}

export function cacheDirectory(host: Host): string {
  const { join } = pathsOf(host);
  const home = homeDirectory(host);
  const chosen = variable(host, "ERRATA_CACHE_DIR");
  if (chosen) return chosen;
  if (host.platform === "win32")
    return join(variable(host, "LOCALAPPDATA") ?? join(home, "AppData", "Local"), "errata");
  if (host.platform === "darwin") return join(home, "Library", "Caches", "errata");
  return join(variable(host, "XDG_CACHE_HOME") ?? join(home, ".cache"), "errata");
}

/** For the user's own work. Unlike the cache, it is nobody's to delete. */
export function dataDirectory(host: Host): string {
  const { join } = pathsOf(host);
  const home = homeDirectory(host);
  const chosen = variable(host, "ERRATA_DATA_DIR");
  if (chosen) return chosen;
  if (host.platform === "win32") return join(variable(host, "APPDATA") ?? join(home, "AppData", "Roaming"), "errata");
  if (host.platform === "darwin") return join(home, "Library", "Application Support", "errata");
  return join(variable(host, "XDG_DATA_HOME") ?? join(home, ".local", "share"), "errata");
}

export function executableName(host: Host, tool: string): string {
  return host.platform === "win32" && !/\.exe$/i.test(tool) ? `${tool}.exe` : tool;
}

/** Where a tool may be, best first. Relative PATH entries would let the opened folder supply it. */
export function executableCandidates(host: Host, tool: string): string[] {
  const { join, delimiter, isAbsolute } = pathsOf(host);
  const directories = [
    ...(variable(host, "PATH") ?? "").split(delimiter).map((entry) => entry.replace(/^"(.*)"$/, "$1")),
    join(cargoHome(host), "bin"),
    join(homeDirectory(host), ".cargo", "bin"),
  ];
  return [...new Set(directories.filter(isAbsolute))].map((directory) => join(directory, executableName(host, tool)));
}

/** One spelling for one file: editors give Windows drives in lower case, and cargo may add `\\?\`. */
export function normalizePath(host: Host, file: string): string {
  if (host.platform !== "win32") return path.posix.normalize(file);
  const plain = file.replace(/^\\\\\?\\UNC\\/, "\\\\").replace(/^\\\\\?\\/, "");
  return path.win32.normalize(plain).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** True also for the directory itself. */
export function isInside(host: Host, directory: string, file: string): boolean {
  const { relative, isAbsolute, sep } = pathsOf(host);
  const way = relative(directory, file);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/**
 * On Unix each child leads a process group, whose id stays its own while any member runs. Windows has
 * none, and needs no guard either: it ends Node's children with Node, and cargo's with cargo.
 */
export function startsProcessGroups(host: Host): boolean {
  return host.platform !== "win32";
}

/** Ends a process and its descendants on Windows. The id may be another's as soon as that process has exited. */
export function treeKiller(host: Host, pid: number): { command: string; args: string[] } {
  const command = path.win32.join(variable(host, "SYSTEMROOT") ?? "C:\\Windows", "System32", "taskkill.exe");
  return { command, args: ["/pid", String(pid), "/T", "/F"] };
}

/** Linux shares the processor between sessions first, so a process that leads one needs this lowered too. */
export function groupPriorityFile(host: Host, pid: number): string | undefined {
  return host.platform === "linux" ? `/proc/${pid}/autogroup` : undefined;
}

/** Windows needs no privilege for a junction, but does for a symbolic link. */
export function directoryLinkType(host: Host): "junction" | "dir" {
  return host.platform === "win32" ? "junction" : "dir";
}

/** Where an absolute path lies under a mirror's root. A Windows drive or share becomes a folder. */
export function mirroredPath(host: Host, root: string, file: string): string {
  const relative = host.platform === "win32" ? file.replace(/^\\\\/, "UNC\\").replace(/^([A-Za-z]):/, "$1") : file;
  return pathsOf(host).join(root, relative);
}

export function unmirroredPath(host: Host, root: string, mirrored: string): string {
  const relative = pathsOf(host).relative(root, mirrored);
  if (host.platform !== "win32") return `/${relative}`;
  return relative.startsWith("UNC\\") ? `\\\\${relative.slice(4)}` : `${relative.slice(0, 1)}:\\${relative.slice(2)}`;
}
