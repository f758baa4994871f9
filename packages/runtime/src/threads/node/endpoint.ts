import type { MessagePort, Worker } from "node:worker_threads";
import type { Endpoint } from "comlink";

/** A port as comlink wants it. Each end has one listener, which lasts as long as the thread. */
export function endpointOf(port: MessagePort | Worker): Endpoint {
  return {
    postMessage: (message) => port.postMessage(message),
    addEventListener: (_type, listener) =>
      port.on("message", (data) => (listener as (event: object) => void)({ data })),
    removeEventListener: () => {},
  };
}
