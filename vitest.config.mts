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
          fileParallelism: false,
          // A browser and an editor fill two cores, so they run alone, after the rest.
          sequence: { groupOrder: 1 },
          ...limits,
          // One test has many steps, each with a limit of its own.
          testTimeout: 600_000,
        },
      },
    ],
  },
});
