// The classes of events that an emulator lacks, or has only as another name for Event.

import { propertiesOf } from "../../adapters/emulator.js";
import { provide, replace, STOCK, STOCK_HAPPY_DOM, supply, type Repair } from "../../adapters/patch.js";
import { dataTransferClassOf } from "../../events/data-transfer.js";

type EventClass = new (type: string, init?: Record<string, unknown>) => Event;

const CLASSES: Record<string, [parent: string, fields: object]> = {
  CompositionEvent: ["UIEvent", { data: "" }],
  ClipboardEvent: ["Event", { clipboardData: null }],
  DragEvent: ["MouseEvent", { dataTransfer: null }],
  ToggleEvent: ["Event", { oldState: "", newState: "", source: null }],
  CommandEvent: ["Event", { command: "", source: null }],
  FormDataEvent: ["Event", { formData: null }],
};

const MODIFIER_FIELDS: Record<string, string> = {
  Shift: "shiftKey",
  Control: "ctrlKey",
  Alt: "altKey",
  Meta: "metaKey",
};

function extend(Parent: EventClass, name: string, fields: object): EventClass {
  const Child = class extends Parent {
    constructor(type: string, init?: Record<string, unknown>) {
      super(type, init);
      for (const [field, value] of Object.entries(fields)) propertiesOf(this)[field] = init?.[field] ?? value;
    }
  };
  return Object.defineProperty(Child, "name", { value: name });
}

export const eventClassRepairs: Repair = {
  for: STOCK,
  prototypes(window, emulator) {
    for (const { prototype } of [window.MouseEvent, window.KeyboardEvent]) {
      replace<Event>(prototype, {
        getModifierState(key: string) {
          return !!propertiesOf(this)[MODIFIER_FIELDS[key] ?? ""];
        },
      });
    }
    replace(window.MouseEvent.prototype, {
      get which() {
        return (this as MouseEvent).button + 1;
      },
      set which(value) {
        Object.defineProperty(this, "which", { value, writable: true, configurable: true });
      },
    });
    if (emulator.name === "happy-dom") Object.setPrototypeOf(window.WheelEvent.prototype, window.MouseEvent.prototype);
  },
  window(window) {
    const classes = propertiesOf<EventClass | undefined>(window);
    for (const [name, [parent, fields]] of Object.entries(CLASSES)) {
      if (!classes[name] || classes[name] === classes.Event)
        provide(window, name, extend(classes[parent]!, name, fields));
    }
    provide(window, "DataTransfer", dataTransferClassOf(window));
  },
};

/** An alias that an event may still be given a value of its own for. */
function alias(prototype: object, name: string, original: string): void {
  supply(prototype, {
    get [name]() {
      return propertiesOf(this)[original];
    },
    set [name](value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

export const legacyEventMemberRepairs: Repair = {
  for: STOCK_HAPPY_DOM,
  prototypes(window) {
    alias(window.Event.prototype, "srcElement", "target");
    alias(window.MouseEvent.prototype, "x", "clientX");
    alias(window.MouseEvent.prototype, "y", "clientY");
    supply(window.Event.prototype, {
      get returnValue() {
        return !(this as Event).defaultPrevented;
      },
      set returnValue(value: unknown) {
        if (!value) (this as Event).preventDefault();
      },
    });
  },
};
