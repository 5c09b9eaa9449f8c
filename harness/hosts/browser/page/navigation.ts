// The run lives in the page, so the page never leaves: as in the emulator, a link or a form does all but load.

interface NavigateEvent extends Event {
  destination: { sameDocument: boolean };
  canIntercept: boolean;
  downloadRequest: string | null;
  intercept(...args: unknown[]): void;
}

interface WithNavigation {
  navigation: EventTarget;
  NavigateEvent: { prototype: NavigateEvent };
}

export function stayOnPage(): void {
  const { navigation, NavigateEvent } = window as unknown as WithNavigation;
  const takenByRouter = new WeakSet<Event>();
  const { intercept } = NavigateEvent.prototype;
  NavigateEvent.prototype.intercept = function (...args) {
    intercept.apply(this, args);
    takenByRouter.add(this);
  };
  const cancel = (event: Event): void => {
    const { destination, canIntercept, downloadRequest, defaultPrevented } = event as NavigateEvent;
    if (destination.sameDocument || takenByRouter.has(event) || defaultPrevented) return;
    // The page can show any address of its own origin.
    if (canIntercept && downloadRequest === null) intercept.call(event, { focusReset: "manual", scroll: "manual" });
    else event.preventDefault();
  };
  // A router must see the event first, so our listener stays the last.
  navigation.addEventListener = (...args: Parameters<EventTarget["addEventListener"]>) => {
    const { addEventListener } = EventTarget.prototype;
    navigation.removeEventListener("navigate", cancel);
    addEventListener.apply(navigation, args);
    addEventListener.call(navigation, "navigate", cancel);
  };
  navigation.addEventListener("navigate", cancel);
  window.close = () => {};
}
