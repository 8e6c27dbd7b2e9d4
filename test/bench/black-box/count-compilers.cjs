// Loaded before the measured command. Notes each cargo check and each compiler that it starts.
const childProcess = process.getBuiltinModule("node:child_process");
const { appendFileSync } = process.getBuiltinModule("node:fs");

const { spawn } = childProcess;
childProcess.spawn = (command, args, ...rest) => {
  const compiles = Array.isArray(args) && args.some((arg) => /^(check$|clippy$|--emit)/.test(arg));
  if (compiles) appendFileSync(process.env.COMPILER_RUNS_FILE, `${command}\n`);
  return spawn(command, args, ...rest);
};
