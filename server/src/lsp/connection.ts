import { createConnection, createProtocolConnection, type Connection, type WatchDog } from "vscode-languageserver";
import {
  AbstractMessageWriter,
  IPCMessageReader,
  IPCMessageWriter,
  StreamMessageReader,
  type Message,
} from "vscode-jsonrpc/node";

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
      : [new StreamMessageReader(process.stdin), new OutputWriter()];
  return createConnection((logger) => createProtocolConnection(reader, writer, logger), watchDog);
}

/** The library writes a header and its body apart, which wakes the editor twice on a busy machine. */
class OutputWriter extends AbstractMessageWriter {
  constructor() {
    super();
    process.stdout.on("error", (error) => this.fireError(error)).on("close", () => this.fireClose());
  }

  write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    const frame = `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
    return new Promise((resolve) => process.stdout.write(frame, () => resolve()));
  }

  end(): void {
    process.stdout.end();
  }
}
