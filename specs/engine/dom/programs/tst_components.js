import { QTEST_MAIN } from "qtest-dom";
import { answering, make, thrown, tick } from "./answers.js";

/** Defines an element that logs its constructor and callbacks. */
function define(name, log, { Base = HTMLElement, options, statics } = {}) {
  class Logging extends Base {
    static observedAttributes = ["level"];

    constructor() {
      super();
      log.push("constructed");
    }
  }
  for (const kind of ["connected", "disconnected", "adopted", "attributeChanged", "formAssociated", "formDisabled"])
    Logging.prototype[`${kind}Callback`] = (...args) =>
      log.push([kind, ...args.filter((each) => !(each instanceof Object) && each !== null)].join(" "));
  customElements.define(name, Object.assign(Logging, statics), options);
  return Logging;
}

const shadow = (host, innerHTML, init) => Object.assign(host.attachShadow({ mode: "open", ...init }), { innerHTML });
const send = (target, init) => target.dispatchEvent(new Event("x", { bubbles: true, cancelable: true, ...init }));

const ROWS = {
  "an upgrade tells of attributes before the connection": [
    "<x-up level=3></x-up>",
    (_, log) => void define("x-up", log),
    ["constructed", "attributeChanged level 3", "connected"],
  ],
  "callbacks wait until all has been inserted": [
    "",
    ({ box }, log) => {
      customElements.define(
        "x-wait",
        class extends HTMLElement {
          connectedCallback() {
            log.push(box.children.length);
          }
        },
      );
      box.append(make("x-wait"), make("x-wait"));
    },
    [2, 2],
  ],
  "a move to another document is told in order": [
    "<x-move id=a></x-move>",
    ({ a }, log) => {
      define("x-move", log);
      document.implementation.createHTMLDocument().body.append(a);
    },
    ["constructed", "connected", "disconnected", "adopted", "connected"],
  ],
  "a template's elements are upgraded when imported": [
    "<template id=t><x-late></x-late></template>",
    ({ t }, log) => {
      const Late = define("x-late", log);
      return [t.content.cloneNode(true), document.importNode(t.content, true)].map(
        (copy) => copy.firstChild instanceof Late,
      );
    },
    [false, true],
  ],
  "a built-in element keeps its state when upgraded": [
    "<input id=a is=x-field>",
    ({ a }, log) => {
      a.value = "typed";
      const Field = define("x-field", log, { Base: HTMLInputElement, options: { extends: "input" } });
      return [a instanceof Field, a.value, new Field().outerHTML];
    },
    [true, "typed", '<input is="x-field">'],
  ],
  "moveBefore keeps focus, and tells an element that it has moved": [
    "<x-moved id=a><input id=i></x-moved><p id=b></p>",
    ({ a, b, i }, log) => {
      define("x-moved", log);
      i.focus();
      b.moveBefore(a, null);
      log.push(
        document.activeElement === i,
        thrown(() => b.moveBefore(make("p"), null)),
      );
    },
    ["constructed", "connected", "disconnected", "connected", true, "HierarchyRequestError"],
  ],
  "a page's base class may be named like the platform's": [
    "<x-named id=a></x-named>",
    ({ a }, log) => {
      class HTMLFancyElement extends HTMLElement {
        fancy = true;
      }
      const Named = define("x-named", log, { Base: HTMLFancyElement });
      return [a.fancy, new Named().fancy, String(a)];
    },
    [true, true, "[object HTMLElement]"],
  ],
  "a new form-associated element hears of its form": [
    "<form id=f></form>",
    ({ f }, log) => {
      f.append(new (define("x-new-control", log, { statics: { formAssociated: true } }))());
      log.sort();
    },
    ["connected", "constructed", "formAssociated"],
  ],
  "definitions are checked": [
    "",
    () =>
      [
        () => customElements.define("nodash", class extends HTMLElement {}),
        () => customElements.define("x-y", {}),
        () => new (class extends HTMLElement {})(),
        () => make("x-undefined").attachInternals(),
      ].map(thrown),
    ["SyntaxError", "TypeError", "TypeError", "NotSupportedError"],
  ],
  "a form-associated element hears of its form and fieldset": [
    "<form><fieldset id=f><x-control></x-control></fieldset></form>",
    ({ f }, log) => {
      define("x-control", log, { statics: { formAssociated: true } });
      f.disabled = true;
    },
    ["constructed", "connected", "formAssociated", "formDisabled true"],
  ],

  "a declarative shadow root is attached, serialised and cloned": [
    "<p id=a><template shadowrootmode=open shadowrootserializable shadowrootclonable><b></b></template>x</p>",
    ({ a }) => [a.innerHTML, a.getHTML({ serializableShadowRoots: true }), a.cloneNode().shadowRoot.innerHTML],
    [
      "x",
      '<template shadowrootmode="open" shadowrootserializable="" shadowrootclonable=""><b></b></template>x',
      "<b></b>",
    ],
  ],
  "innerHTML attaches no shadow root": [
    "",
    ({ box }) => {
      box.innerHTML = "<p><template shadowrootmode=open></template></p>";
      return [box.firstChild.shadowRoot, thrown(() => make("input").attachShadow({ mode: "open" }))];
    },
    [null, "NotSupportedError"],
  ],
  "slots follow names, and tell once, later": [
    "<p id=a><b id=b></b>text</p>",
    async ({ a, b }, log) => {
      const root = shadow(a, "<slot name=n></slot><slot></slot>");
      await tick();
      root.addEventListener("slotchange", ({ target }) => log.push(`${target.name}:${target.assignedNodes().length}`));
      b.slot = "n";
      a.append("more");
      log.push(b.assignedSlot.name);
      await tick();
      log.sort();
    },
    [":2", "n", "n:1"],
  ],
  "slots can be assigned by hand": [
    "<p id=a><b id=b></b><i id=i></i></p>",
    ({ a, b, i }) => {
      const slot = shadow(a, "<slot></slot>", { slotAssignment: "manual" }).firstChild;
      slot.assign(i, make("u"), b);
      return slot.assignedElements().map(({ id }) => id);
    },
    ["i", "b"],
  ],

  "an event is retargeted, and a closed tree stays hidden": [
    "<p id=a></p>",
    ({ a }, log) => {
      const inner = shadow(a, "<b></b>", { mode: "closed" }).firstChild;
      inner.addEventListener("x", () => inner.remove());
      a.addEventListener("x", (event) => log.push(event.target.id, event.composedPath()[0].id, event.eventPhase));
      send(inner, { composed: true });
    },
    ["a", "a", 2],
  ],
  "listeners heed their options": [
    "<p id=a></p>",
    ({ a }, log) => {
      const controller = new AbortController();
      a.addEventListener("x", () => log.push("once"), { once: true });
      a.addEventListener("x", () => controller.abort());
      a.addEventListener("x", () => log.push("aborted"), { signal: controller.signal });
      a.addEventListener("x", (event) => event.preventDefault(), { passive: true });
      a.addEventListener("x", { handleEvent: () => log.push("capture") }, true);
      log.push(send(a), send(a));
    },
    ["capture", "once", "capture", true, true],
  ],
  "a handler keeps its place among the listeners": [
    "<form id=f title=seen><b id=a></b></form>",
    ({ f, a }, log) => {
      f.log = log;
      f.setAttribute("onclick", "log.push(title, event === window.event)");
      f.addEventListener("click", () => log.push("listener"));
      a.click();
      f.onclick = () => !log.push("replaced");
      log.push(a.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true })));
    },
    ["seen", true, "listener", "replaced", "listener", false],
  ],
  "the window has EventTarget's own methods": [
    "",
    (_, log) => {
      addEventListener("x", ({ currentTarget }) => log.push(currentTarget === window), { once: true });
      log.push(dispatchEvent(new Event("x")), window.addEventListener === EventTarget.prototype.addEventListener);
    },
    [true, true, true],
  ],
  "the end of a transition is trusted, and is heard under its older name": [
    "<style>#a { transition: opacity 1ms }</style><p id=a>x</p>",
    async ({ a }) => {
      const ended = new Promise((resolve) =>
        a.addEventListener("webkitTransitionEnd", ({ type, isTrusted }) => resolve([type, isTrusted])),
      );
      a.style.opacity = getComputedStyle(a).opacity / 2;
      return ended;
    },
    ["webkitTransitionEnd", true],
  ],
  "an event is dispatched once at a time": [
    "<p id=a></p>",
    ({ a }, log) => {
      a.addEventListener("x", (event) => log.push(thrown(() => a.dispatchEvent(event))));
      send(a);
      log.push(
        thrown(() => a.dispatchEvent(document.createEvent("Event"))),
        thrown(() => document.createEvent("TouchEvent")),
      );
    },
    ["InvalidStateError", "InvalidStateError", "NotSupportedError"],
  ],
  "event classes take their options": [
    "",
    () => {
      const key = new KeyboardEvent("keydown", { key: "a", keyCode: 65, modifierCapsLock: true });
      const wheel = new WheelEvent("wheel", { clientX: 3, deltaY: 2 });
      const old = document.createEvent("MouseEvents");
      old.initMouseEvent("click", true, true, window, 1, 0, 0, 5, 6, true, false, false, false, 2, null);
      return [
        key.which,
        key.getModifierState("CapsLock"),
        wheel.x,
        wheel.wheelDelta,
        wheel instanceof MouseEvent,
        old.clientY,
        old.ctrlKey,
        old.button,
        new TransitionEvent("t", { propertyName: "top" }).propertyName,
      ];
    },
    [65, true, 3, 2, true, 6, true, 2, "top"],
  ],
};

QTEST_MAIN(answering(ROWS));
