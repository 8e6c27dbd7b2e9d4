import { startServer } from "./server";

startServer(process.argv.includes("--node-ipc") ? "ipc" : "stdio");
