// The page's animation frames. Like timers, each request belongs to the row that made it.
import { currentRow } from "./current.js";
import { reportStrayError } from "./errors.js";
import { fileState } from "./file-state.js";
import { realTime } from "./real-time.js";
import type { Scope } from "./scope.js";
import { currentClock, Timer } from "./timer.js";

const FRAME_MS = 16;

const frameState = fileState(() => ({
  requests: new Map<number, { callback: FrameRequestCallback; scope: Scope | undefined }>(),
  lastId: 0,
  nextFrame: undefined as Timer | undefined,
  browserFrameIsComing: false,
}));

export const hasFrameRequests = (): boolean => frameState().requests.size > 0;

/** Runs the callbacks that were requested before now. */
export function runFrame(): void {
  const frames = frameState();
  frames.nextFrame?.close();
  frames.nextFrame = undefined;
  const time = performance.now();
  const newest = frames.lastId;
  for (const [id, { callback }] of frames.requests) {
    if (id > newest) break;
    frames.requests.delete(id);
    try {
      callback(time);
    } catch (error) {
      reportStrayError(error, "timer");
    }
  }
}

function scheduleFrame(): void {
  const frames = frameState();
  // A browser's own frame comes just before it paints, which no timer can match.
  if (realTime.requestAnimationFrame && currentClock() === realTime) {
    if (frames.browserFrameIsComing) return;
    frames.browserFrameIsComing = true;
    realTime.requestAnimationFrame(() => {
      frames.browserFrameIsComing = false;
      runFrame();
    });
  } else if (!frames.nextFrame) {
    frames.nextFrame = new Timer(runFrame, FRAME_MS);
    frames.nextFrame.scope = undefined;
  }
}

export function requestFrame(callback: FrameRequestCallback): number {
  if (typeof callback !== "function") throw new TypeError("requestAnimationFrame() needs a function.");
  scheduleFrame();
  const frames = frameState();
  frames.requests.set(++frames.lastId, { callback, scope: currentRow()?.scope });
  return frames.lastId;
}

export function cancelFrame(id: number): void {
  frameState().requests.delete(id);
}

export function cancelFramesOf(scope: Scope): void {
  const { requests } = frameState();
  for (const [id, request] of requests) if (request.scope === scope) requests.delete(id);
}
