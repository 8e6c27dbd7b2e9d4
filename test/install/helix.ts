import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { helix } from "../../scripts/tools/terminal-editors";

/** Helix in a terminal of its own, with its configuration in `home`. It ends with the test. */
export function startHelix(home: string, file: string, env: NodeJS.ProcessEnv) {
  const { hx, tmux } = helix();
  const run = (...args: string[]) =>
    execFileSync(tmux, ["-u", "-f", "/dev/null", "-S", path.join(home, "terminal"), ...args], {
      cwd: path.dirname(file),
      env: { ...process.env, ...env, XDG_CONFIG_HOME: home, TMUX: undefined },
      encoding: "utf8",
    });
  run("new-session", "-d", "-x", "140", "-y", "50", hx, file);
  onTestFinished(() => void run("kill-server"));
  const screen = () => run("capture-pane", "-p");
  const press = (...keys: string[]) => void run("send-keys", ...keys);
  const sees = (expected: RegExp, timeout = 60_000) =>
    expect.poll(screen, { timeout, interval: 100 }).toMatch(expected);
  return {
    screen,
    press,
    sees,
    /** A popup shows what was known when it opened, so this opens it again until it says `expected`. */
    async opens(keys: string[], expected: RegExp) {
      const deadline = Date.now() + 90_000;
      for (let timeout = 1000; ; timeout *= 1.3) {
        press(...keys);
        try {
          return await sees(expected, timeout);
        } catch (error) {
          if (Date.now() > deadline) throw error;
        }
        press("Escape");
        // A key straight after Escape would be read as one with Alt.
        await new Promise((resolve) => setTimeout(resolve, 300));
      }
    },
  };
}
