// In happy-dom a cancelled animation is an unhandled rejection, and one that has finished stays listed for ever.

import { HAPPY_DOM, ownerOf, provide, replace, type Repair } from "../adapters/patch.js";
import { finalValuesOf, isInEffect, noteAnimation, warnOfAnimation } from "../state/scripted-animations.js";

export const animationRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window) {
    const animations = ownerOf(window.Animation.prototype, "cancel");
    const { cancel } = animations;
    replace(animations, {
      cancel() {
        this.finished.catch(() => {});
        cancel.call(this);
      },
      commitStyles() {
        if (!isInEffect(this)) return;
        if (this.playState !== "finished") return warnOfAnimation();
        const { style } = (this.effect as KeyframeEffect).target as HTMLElement;
        for (const [name, value] of finalValuesOf(this)) style.setProperty(name, value);
      },
    });
    const { animate, getAnimations } = window.Element.prototype;
    replace(window.Element.prototype, {
      animate(...args: Parameters<typeof animate>) {
        const animation = animate.apply(this, args);
        noteAnimation(this, animation);
        return animation;
      },
      getAnimations(options?: GetAnimationsOptions) {
        // To read a style starts the CSS animations that are due, as it does in a browser.
        this.ownerDocument.defaultView?.getComputedStyle(this).getPropertyValue("animation-name");
        const targets = options?.subtree ? [this, ...this.querySelectorAll("*")] : [this];
        return targets.flatMap((target) => getAnimations.call(target)).filter(isInEffect);
      },
    });
  },
  window(window) {
    const { document } = window;
    provide(window, "CSSAnimation", class CSSAnimation extends window.Animation {});
    provide(window, "CSSTransition", class CSSTransition extends window.Animation {});
    document.getAnimations ??= () => document.documentElement.getAnimations({ subtree: true });
  },
};
