import { createConnection, type Connection, type WatchDog } from "vscode-languageserver";
import {
  IPCMessageReader,
  IPCMessageWriter,
  StreamMessageReader,
  StreamMessageWriter,
  createProtocolConnection,
} from "vscode-languageserver-protocol/node";

export type Transport = "stdio" | "ipc";

/** The library's own set-up polls for the editor's process. A closed channel says the same with no timer. */
export function openConnection(transport: Transport): Connection {
  const watchDog: WatchDog = {
    shutdownReceived: false,
    initialize: () => undefined,
    exit: (code) => process.exit(code),
  };
  const leave = (): never => process.exit(watchDog.shutdownReceived ? 0 : 1);
  if (transport === "ipc") process.on("disconnect", leave);
  else process.stdin.on("end", leave).on("close", leave);
  const [reader, writer] =
    transport === "ipc"
      ? [new IPCMessageReader(process), new IPCMessageWriter(process)]
      : [new StreamMessageReader(process.stdin), new StreamMessageWriter(process.stdout)];
  return createConnection((logger) => createProtocolConnection(reader, writer, logger), watchDog);
}
