// `npm run test:windows`: runs the packed command and language server on Windows' own Node and Rust, under Wine.
// An argument is a pattern for the names of the tests to run.
import { installDependencies, installSystemTools, run, step } from "./steps.mjs";

installDependencies();
installSystemTools({ wine: ["wine", "wine64"], "x86_64-w64-mingw32-gcc": ["gcc-mingw-w64-x86-64-win32"] });
step("Building", "npm", ["run", "--silent", "build"]);
console.log("\n== Testing under Wine\n");
process.exitCode = run(process.execPath, ["--import", "tsx", "test/windows/run.ts", ...process.argv.slice(2)]) ?? 1;
