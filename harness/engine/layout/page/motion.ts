// CSS animations and transitions take their time and send their events, for which components wait before they unmount.
// No value is interpolated: a style is at its end from the start.

import type { PageWindow } from "../../adapters/emulator.js";
import { sendAsBrowser } from "../../events/dispatch.js";
import type { ComputedStyle, DocumentStyles } from "../../style/index.js";
import { longhandsOf } from "../../style/properties/table.js";
import { splitOutside } from "../../style/syntax/scan.js";
import { millisecondsOf } from "../../style/values/lengths.js";
import { flatChildren } from "../../tree/flat-tree.js";
import { isElement } from "../../tree/nodes.js";

type Kind = "animation" | "transition";

interface Run {
  kind: Kind;
  /** Of the keyframes, or of the property. */
  name: string;
  duration: number;
  delay: number;
  iterations: number;
}

/** The properties whose values lie on a scale, so that a change in them can take time. */
const GRADUAL =
  /^(opacity|visibility|transform|translate|rotate|scale|(backdrop-)?filter|clip-path|(min-|max-)?(width|height)|top|right|bottom|left|(margin|padding)-\w+|border-.*-(width|radius)|flex-(grow|shrink|basis)|font-size|line-height|grid-template-(rows|columns)|(background-|border-.*-|outline-)?color|(box|text)-shadow|fill|stroke)$/;

const NAMED_BY = { animation: "animationName", transition: "propertyName" };

const listOf = (style: ComputedStyle, name: string): string[] => splitOutside(style.get(name), ",");

/** One run for each name that a style lists. The lists of times repeat as needed. */
function declaredRuns(style: ComputedStyle, kind: Kind): Run[] {
  const [durations, delays] = ["duration", "delay"].map((part) => millisecondsOf(style.get(`${kind}-${part}`)));
  const counts = kind === "animation" ? listOf(style, "animation-iteration-count") : ["1"];
  return listOf(style, kind === "animation" ? "animation-name" : "transition-property").map((name, index) => ({
    kind,
    name,
    duration: durations[index % durations.length] ?? 0,
    delay: delays[index % delays.length] ?? 0,
    iterations: Number(counts[index % counts.length]?.replace("infinite", "Infinity")) || 0,
  }));
}

const animationsIn = (style: ComputedStyle | undefined): Run[] =>
  style?.rendered && style.declares("animation-name") ? declaredRuns(style, "animation") : [];

function transitionsBetween(before: ComputedStyle, after: ComputedStyle): Run[] {
  if (!after.declares("transition-duration") && !after.declares("transition-delay")) return [];
  const known = new Set([
    ...before.declaredNames(),
    ...after.declaredNames(),
    "color",
    "visibility",
    "font-size",
    "line-height",
  ]);
  const runs = new Map<string, Run>();
  for (const run of declaredRuns(after, "transition")) {
    const names = run.name === "all" ? known : (longhandsOf(run.name) ?? [run.name]);
    for (const name of names) runs.set(name, { ...run, name });
  }
  return [...runs.values()].filter(({ name, duration, delay }) => {
    if (duration + delay <= 0 || !GRADUAL.test(name)) return false;
    const ends = [before.get(name), after.get(name)];
    return ends[0] !== ends[1] && !ends.includes("auto");
  });
}

export class Motion {
  readonly #seen = new WeakMap<Element, { style: ComputedStyle; revision: number }>();
  readonly #running = new Map<Animation, Run & { element: Element }>();
  /** A change of colour moves no box, and so leaves no trail of revisions to follow from the root. */
  readonly #repainted = new Set<Element>();
  readonly #noteRepaint = (element: Element): void => void this.#repainted.add(element);
  #version = -1;

  constructor(readonly window: PageWindow) {}

  /** Starts and cancels what the changes since the last call ask for. No listener is called before this returns. */
  review(styles: DocumentStyles): void {
    const root = this.window.document.documentElement;
    // jsdom has no Web Animations to keep the time.
    if ((styles.version === this.#version && !this.#repainted.size) || !root?.animate) return;
    this.#version = styles.version;
    this.dropDetached();
    if (!styles.hasMotion) return this.#repainted.clear();
    styles.onRepaint = this.#noteRepaint;
    this.#visit(root, styles);
    for (const element of this.#repainted)
      if (element.isConnected && this.#seen.has(element)) this.#visit(element, styles);
    this.#repainted.clear();
  }

  dropDetached(): void {
    this.#cancel(({ element }) => !element.isConnected);
  }

  #visit(element: Element, styles: DocumentStyles): void {
    const [style, revision] = [styles.styleOf(element), styles.revisionOf(element)];
    const seen = this.#seen.get(element);
    if (seen?.revision === revision && seen.style === style) return;
    this.#seen.set(element, { style, revision });
    if (!style.rendered && !seen?.style.rendered) return;
    if (seen?.style !== style) this.#follow(element, seen?.style, style, styles);
    for (const child of flatChildren(element)) if (isElement(child)) this.#visit(child, styles);
  }

  #follow(element: Element, before: ComputedStyle | undefined, after: ComputedStyle, styles: DocumentStyles): void {
    const [had, has] = [animationsIn(before), animationsIn(after)];
    const transitions = before?.rendered && after.rendered ? transitionsBetween(before, after) : [];
    const lists = (runs: Run[], name: string): boolean => runs.some((run) => run.name === name);
    const isOver = ({ kind, name }: Run): boolean =>
      kind === "animation" ? !lists(has, name) : !after.rendered || before?.get(name) !== after.get(name);
    if (before) this.#cancel((run) => run.element === element && isOver(run));
    const animations = has.filter(({ name }) => !lists(had, name) && styles.hasKeyframes(name));
    for (const run of [...transitions, ...animations]) this.#start(element, run);
  }

  #start(element: Element, run: Run): void {
    const { kind, name, duration, delay, iterations } = run;
    const animation = element.animate([], { duration, delay, iterations });
    const Class = kind === "animation" ? this.window.CSSAnimation : this.window.CSSTransition;
    if (Class) Object.setPrototypeOf(animation, Class.prototype);
    Object.assign(animation, { [kind === "animation" ? "animationName" : "transitionProperty"]: name });
    this.#running.set(animation, { ...run, element });
    const send = (phase: string, elapsed = 0): void => {
      const event = new this.window[kind === "animation" ? "AnimationEvent" : "TransitionEvent"](kind + phase, {
        bubbles: true,
      });
      const details = { [NAMED_BY[kind]]: name, elapsedTime: elapsed / 1000, pseudoElement: "" };
      if (element.isConnected) sendAsBrowser(element, Object.assign(event, details));
    };
    if (kind === "transition") this.window.setTimeout(() => send("run"));
    let hasStarted = false;
    const start = (): void => {
      if (!hasStarted && animation.playState !== "idle") send("start");
      hasStarted = true;
    };
    this.window.setTimeout(start, Math.max(0, delay));
    animation.addEventListener("cancel", () => this.window.setTimeout(() => send("cancel")));
    animation.addEventListener("finish", () => {
      this.#running.delete(animation);
      start();
      send("end", duration * iterations);
    });
  }

  #cancel(isOver: (run: Run & { element: Element }) => boolean): void {
    for (const [animation, run] of this.#running) {
      if (!isOver(run)) continue;
      this.#running.delete(animation);
      animation.finished.catch(() => {});
      animation.cancel();
    }
  }
}
