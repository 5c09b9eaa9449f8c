// The classes that the platform gives every window.
import { windowOf } from "../adapters/bundle/windows.js";
import { AbortController, AbortSignal } from "./base/abort.js";
import { EventTarget } from "./base/dom.js";
import { host } from "./base/host.js";
import { exposeInterface, fire, resolveUrl } from "./base/interfaces.js";
import { LockManager } from "./device/locks.js";
import { Navigator } from "./device/navigator.js";
import * as permissions from "./device/permissions.js";
import { Scheduler } from "./device/scheduler.js";
import { MediaMetadata } from "./device/media-session.js";
import { ScreenOrientation } from "./device/screen.js";
import { DOMQuad } from "./documents/quad.js";
import { ViewTransition } from "./documents/view-transitions.js";
import * as xpath from "./documents/xpath.js";
import { Blob, File } from "./files/blob.js";
import { FileReader } from "./files/file-reader.js";
import { History } from "./history/history.js";
import { Location } from "./history/location.js";
import { Navigation } from "./history/navigation.js";
import {
  NavigateEvent,
  NavigationCurrentEntryChangeEvent,
  NavigationHistoryEntry,
} from "./history/navigation-events.js";
import { ImageBitmap, ImageData } from "./media/bitmaps.js";
import { OffscreenCanvas } from "./media/canvas.js";
import { CanvasGradient, CanvasPattern, Path2D, TextMetrics } from "./media/canvas-values.js";
import { CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D } from "./media/context-2d.js";
import { FontFace, FontFaceSet } from "./media/fonts.js";
import { TimeRanges } from "./media/media-elements.js";
import { MediaError } from "./media/player.js";
import { BroadcastChannel, MessageChannel, MessagePort } from "./messaging/channels.js";
import { SharedWorker, Worker } from "./messaging/workers.js";
import { EVENT_SOURCE_MEMBERS, eventSourceClass } from "./network/event-source.js";
import { fetchRequest } from "./network/fetch.js";
import { Headers } from "./network/headers.js";
import { Request } from "./network/request.js";
import { Response } from "./network/response.js";
import { WebSocket } from "./network/web-socket.js";
import * as xhr from "./network/xml-http-request.js";
import * as caches from "./storage/caches.js";
import { QuotaExceededError } from "./storage/quota-exceeded-error.js";
import { Storage } from "./storage/web-storage.js";

const EventSource = eventSourceClass({
  Base: EventTarget,
  resolve: resolveUrl,
  fetch: (source, url, init) => fetchRequest(windowOf(source), new Request(url, init)) as Promise<globalThis.Response>,
  fire,
  parser: () => host.load("eventsource-parser"),
});

exposeInterface(EventSource, EVENT_SOURCE_MEMBERS);

export const INTERFACES: Record<string, unknown> = {
  ...caches,
  ...permissions,
  ...xhr,
  ...xpath,
  DOMQuad,
  MediaMetadata,
  ScreenOrientation,
  ViewTransition,
  AbortController,
  AbortSignal,
  Blob,
  BroadcastChannel,
  CanvasGradient,
  CanvasPattern,
  CanvasRenderingContext2D,
  EventSource,
  File,
  FileReader,
  FontFace,
  FontFaceSet,
  Headers,
  History,
  ImageBitmap,
  ImageData,
  Location,
  LockManager,
  MediaError,
  MessageChannel,
  MessagePort,
  NavigateEvent,
  Navigation,
  NavigationCurrentEntryChangeEvent,
  NavigationHistoryEntry,
  Navigator,
  OffscreenCanvas,
  OffscreenCanvasRenderingContext2D,
  Path2D,
  QuotaExceededError,
  Request,
  Response,
  Scheduler,
  SharedWorker,
  Storage,
  TextMetrics,
  TimeRanges,
  WebSocket,
  Worker,
};

/** These resolve addresses against their window's document, so a frame has subclasses of its own. */
export const BOUND_TO_WINDOW: string[] = "BroadcastChannel EventSource Request WebSocket Worker XMLHttpRequest".split(
  " ",
);
