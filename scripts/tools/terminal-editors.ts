// Current releases of the editors that docs/editors.md describes. Debian's are too old.
import path from "node:path";
import { condaEnvironment } from "./conda";

const NEOVIM = "0.12.2";
const HELIX = "25.07.1";

export function neovim(): string {
  return path.join(condaEnvironment(`neovim-${NEOVIM}`, [`nvim=${NEOVIM}`]), "bin", "nvim");
}

/** Helix cannot be scripted, so a test types into tmux and reads its screen. */
export function helix(): { hx: string; tmux: string } {
  const bin = path.join(condaEnvironment(`helix-${HELIX}`, [`helix=${HELIX}`, "tmux"]), "bin");
  return { hx: path.join(bin, "hx"), tmux: path.join(bin, "tmux") };
}
