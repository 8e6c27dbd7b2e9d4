import path from "node:path";

/** A file that the build puts beside the bundles. Tests that run from source use the same files. */
export function assetPath(name: string): string {
  const isBundled = path.basename(__dirname) !== "system";
  return path.join(isBundled ? __dirname : path.join(__dirname, "..", "..", "..", "dist"), name);
}
