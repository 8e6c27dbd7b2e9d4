import { defineConfig } from "vitest/config";

// Nearly every test waits for a real compiler, so the time limits only catch hangs.
const limits = { testTimeout: 180_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    globalSetup: "test/support/global-setup.ts",
    projects: [
      {
        test: {
          name: "core",
          include: ["test/**/*.test.ts"],
          exclude: ["test/editor/**"],
          isolate: false,
          maxWorkers: 2,
          ...limits,
        },
      },
      {
        test: {
          name: "editor",
          include: ["test/editor/**/*.test.ts"],
          globalSetup: "test/editor/support/global-setup.ts",
          // A window waits about half of its time, so two fill the machine. They run after the rest.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          ...limits,
          // One test has many steps, each with a limit of its own.
          testTimeout: 600_000,
        },
      },
    ],
  },
});
