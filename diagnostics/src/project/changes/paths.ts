/** Empty for a file that has no folder. It ends in its separator otherwise. */
export function folderOf(file: string): string {
  return /^.*[\\/]/s.exec(file)?.[0] ?? "";
}

export function baseNameOf(file: string): string {
  return file.slice(folderOf(file).length);
}

export function parentOf(folder: string): string {
  return folderOf(folder.slice(0, -1));
}

/** @param relative with forward slashes, and perhaps `..` */
export function inFolder(folder: string, relative: string): string {
  const separator = folder.at(-1) ?? "/";
  const steps = relative.split("/");
  const name = steps.pop() ?? "";
  let result = folder;
  for (const step of steps) {
    if (step === "..") result = parentOf(result);
    else if (step !== "." && step !== "") result += step + separator;
  }
  return result + name;
}
