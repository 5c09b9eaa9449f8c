import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const WEB_SOCKET_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

/** A server on loopback that accepts any request or WebSocket, and notes its path. */
export async function startServer() {
  const paths = new Set<string>();
  const server = createServer(({ url }, response) => {
    paths.add(url!);
    response.writeHead(200, { "Access-Control-Allow-Origin": "*", Connection: "close" }).end(`real ${url}`);
  });
  server.on("upgrade", ({ url, headers }, socket) => {
    paths.add(url!);
    const accept = createHash("sha1").update(`${headers["sec-websocket-key"]}${WEB_SOCKET_GUID}`).digest("base64");
    const lines = ["HTTP/1.1 101 OK", "Upgrade: websocket", "Connection: Upgrade", `Sec-WebSocket-Accept: ${accept}`];
    socket.on("error", () => {}).end(`${lines.join("\r\n")}\r\n\r\n`);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, paths };
}
