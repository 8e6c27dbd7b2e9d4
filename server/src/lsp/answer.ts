import { LSPErrorCodes, ResponseError, type CancellationToken } from "vscode-languageserver";
import { Cancelled, Failure } from "../system/failure";
import { userMessage } from "./reporter";
import type { Services } from "./services";

/** A request handler whose cancellation is a signal, and whose failure is a message for the user. */
export function answer<Params, Result>(
  { reporter }: Services,
  handle: (params: Params, signal: AbortSignal) => Result | Promise<Result>,
): (params: Params, token: CancellationToken) => Promise<Result> {
  return async (params, token) => {
    const control = new AbortController();
    const listening = token.onCancellationRequested(() => control.abort());
    try {
      return await handle(params, control.signal);
    } catch (error) {
      if (error instanceof Cancelled)
        throw new ResponseError(
          LSPErrorCodes.RequestCancelled,
          "Stopped, because it was cancelled or the code changed.",
        );
      if (error instanceof Error && !(error instanceof Failure)) reporter.log(error.stack ?? error.message);
      throw new ResponseError(LSPErrorCodes.RequestFailed, userMessage(error));
    } finally {
      listening.dispose();
    }
  };
}
