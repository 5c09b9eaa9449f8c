// The connections to the hosts that a spec has allowed. Node's modules for those are loaded only when one is made.
import type { IncomingMessage } from "node:http";
import type * as Ws from "ws";
import type { WireRequest, WireResponse } from "../../engine/platform/base/host.js";
import type { RealNetwork } from "../../session/page-network.js";
import { loadPackage } from "./vendor.js";

const builtin = process.getBuiltinModule;

const DECODERS = { gzip: "createGunzip", deflate: "createInflate", br: "createBrotliDecompress" } as const;

function responseOf(message: IncomingMessage): WireResponse {
  const decoder = DECODERS[message.headers["content-encoding"] as keyof typeof DECODERS];
  const { pipeline, Readable } = builtin("node:stream");
  const body = decoder ? pipeline(message, builtin("node:zlib")[decoder](), () => {}) : message;
  return {
    status: message.statusCode!,
    statusText: message.statusMessage ?? "",
    headers: Object.entries(message.headersDistinct).flatMap(([name, values = []]) =>
      values.map((value): [string, string] => [name, value]),
    ),
    body: Readable.toWeb(body) as ReadableStream<Uint8Array>,
  };
}

function send({ url, method, headers, body }: WireRequest, signal: AbortSignal): Promise<WireResponse> {
  const { request } = url.startsWith("https:") ? builtin("node:https") : builtin("node:http");
  return new Promise((resolve, reject) => {
    // A connection that is kept open would outlast its file.
    const outgoing = request(url, { method, headers: Object.fromEntries(headers), agent: false });
    outgoing.on("response", (message) => resolve(responseOf(message))).on("error", reject);
    signal.addEventListener("abort", () => outgoing.destroy());
    outgoing.end(body);
  });
}

/** Reads a request on its input, and writes the answer on its output. */
const SEND_ALONE = `
  const { url, body, ...init } = JSON.parse(require("fs").readFileSync(0, "utf8"));
  fetch(url, { ...init, body: body && Buffer.from(body, "base64"), redirect: "manual" }).then(async (answer) => {
    const { status, statusText, headers } = answer;
    const body = Buffer.from(await answer.arrayBuffer()).toString("base64");
    process.stdout.write(JSON.stringify({ status, statusText, headers: [...headers], body }));
  });`;

/** Only another process can wait for the network while this one stands still. */
function sendNow(request: WireRequest): WireResponse<Uint8Array> {
  const input = JSON.stringify({ ...request, body: request.body && Buffer.from(request.body).toString("base64") });
  const options = { input, encoding: "utf8", maxBuffer: Infinity, env: { ...process.env, NODE_OPTIONS: "" } } as const;
  const { stdout } = builtin("node:child_process").spawnSync(process.execPath, ["-e", SEND_ALONE], options);
  if (!stdout) throw new DOMException(`Failed to load '${request.url}'.`, "NetworkError");
  const answer: WireResponse<string> = JSON.parse(stdout);
  return { ...answer, body: Buffer.from(answer.body, "base64") };
}

const openSocket: RealNetwork["openSocket"] = (url, protocols, headers, listener) => {
  const socket = new (loadPackage<typeof Ws>("ws").WebSocket)(url, protocols, { headers });
  socket.on("open", () => listener.open(socket.protocol, socket.extensions));
  socket.on("message", (data: Buffer, isBinary) => listener.message(isBinary ? data : data.toString()));
  socket.on("error", listener.error);
  socket.on("close", (code, reason) => listener.close(code, reason.toString()));
  return {
    send: (data) => socket.send(data),
    close: (code, reason) => socket.close(code, reason),
    terminate() {
      socket.removeAllListeners().on("error", () => {});
      socket.terminate();
    },
  };
};

export const realNetwork: RealNetwork = { send, sendNow, openSocket };
