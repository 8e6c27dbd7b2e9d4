import { loadBundle } from "../system/load-bundle";
import type * as Server from "./server";

const { startServer } = loadBundle("language-server").exports as typeof Server;
startServer(process.argv.includes("--node-ipc") ? "ipc" : "stdio");
