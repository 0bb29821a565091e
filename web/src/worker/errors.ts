// Comlink sends only the name, the message and the stack of an error to the page.
import { type TransferHandler, transferHandlers } from "comlink";

type ErrorHandler = TransferHandler<{ value: unknown }, { isError: boolean; value: object }>;

/** Makes it send `outOfMemory` too. The page's side already copies every field that arrives. */
export function sendErrorFields(): void {
  const handler = transferHandlers.get("throw") as ErrorHandler;
  const { serialize } = handler;
  handler.serialize = (thrown) => {
    const [message, moved] = serialize(thrown);
    const { outOfMemory } = Object(thrown.value);
    if (message.isError) Object.assign(message.value, { outOfMemory });
    return [message, moved];
  };
}
