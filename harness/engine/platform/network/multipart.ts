// Forms as `multipart/form-data`.
import { concatenate, fromByteString, fromUtf8, toByteString, utf8, type Bytes } from "../base/bytes.js";
import { bytesOf, File } from "../files/blob.js";

const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");
const escape = (name: string): string => name.replace(/["\r\n]/g, encodeURIComponent);
const unescape = (name: string): string => name.replace(/%(22|0D|0A)/g, decodeURIComponent);

export function encodeMultipart(form: FormData): { bytes: Bytes; type: string } {
  const boundary = `----WebKitFormBoundary${Math.random().toString(36).slice(2).padEnd(16, "0")}`;
  const parts: Uint8Array[] = [];
  for (const [name, value] of form) {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name="${escape(withCrLf(name))}"`;
    if (typeof value === "string") {
      parts.push(utf8(`${head}\r\n\r\n${withCrLf(value)}\r\n`));
    } else {
      const type = value.type || "application/octet-stream";
      parts.push(utf8(`${head}; filename="${escape(value.name)}"\r\nContent-Type: ${type}\r\n\r\n`));
      parts.push(bytesOf(value as File), utf8("\r\n"));
    }
  }
  parts.push(utf8(`--${boundary}--\r\n`));
  return { bytes: concatenate(parts), type: `multipart/form-data; boundary=${boundary}` };
}

/** Gives nothing if the bytes are not such a form. */
export function parseMultipart(bytes: Uint8Array, boundary: string): FormData | undefined {
  const [, ...parts] = `\r\n${toByteString(bytes)}`.split(`\r\n--${boundary}`);
  if (!parts.pop()?.startsWith("--")) return undefined;
  const form = new FormData();
  for (const part of parts) {
    const headEnd = part.indexOf("\r\n\r\n");
    const head = fromUtf8(fromByteString(part.slice(0, headEnd)));
    const content = fromByteString(part.slice(headEnd + 4));
    const name = /; *name="([^"]*)"/i.exec(head)?.[1];
    const filename = /; *filename="([^"]*)"/i.exec(head)?.[1];
    if (headEnd < 0 || name === undefined) return undefined;
    const type = /^content-type: *(.*)/im.exec(head)?.[1] ?? "text/plain";
    if (filename === undefined) form.append(unescape(name), fromUtf8(content));
    else form.append(unescape(name), new File([content], unescape(filename), { type }));
  }
  return form;
}
