import { Dependencies } from "../../diagnostics/src/project/dependencies/dependencies";
import { OutlineReader } from "../../diagnostics/src/project/dependencies/outline/outline-reader";
import { finished } from "../../server/src/dependencies/outline-cache";

export interface Library {
  /** What follows the `[package]` table. */
  manifest?: string;
  /** The root file, or the files under `src/`. */
  code?: string | Record<string, string>;
  enabled?: string[];
}

/** An index over packages in memory. The user's is `app`, and the first of the others its dependency. */
export function indexOf(libraries: Record<string, Library>) {
  const [first] = Object.keys(libraries);
  const all = { app: { manifest: `[dependencies]\n${first} = "1"` }, ...libraries } as Record<string, Library>;
  const files = new Map<string, string>();
  for (const [name, { manifest = "", code = "" }] of Object.entries(all)) {
    files.set(`/${name}/Cargo.toml`, `[package]\nname = "${name}"\n${manifest}`);
    for (const [file, text] of Object.entries(typeof code === "string" ? { "lib.rs": code } : code))
      files.set(`/${name}/src/${file}`, text);
  }
  const built = Object.entries(all).map(([name, { enabled = [] }]) => ({
    ...{ name, version: "1.0.0", manifest: `/${name}/Cargo.toml`, features: enabled, isOwn: name === "app" },
    library: { name, root: `/${name}/src/lib.rs`, isMacros: false },
  }));
  const read = (file: string) => files.get(file);
  const dependencies = new Dependencies(
    {
      workspace: "/app/Cargo.toml",
      read,
      kindOfCrate: () => "lib",
      outline: ({ name }) => finished(new OutlineReader((file) => read(`/${name}/${file}`)).outline("src/lib.rs")),
      locked: () => [],
      release: () => undefined,
    },
    built,
    { read },
  );
  const dependency = dependencies.dependentAt("/app/src/lib.rs")!.dependencies[0]!;
  return { dependencies, dependency, library: dependency.package! };
}
