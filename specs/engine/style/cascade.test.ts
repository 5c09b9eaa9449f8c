import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { computedStyle } from "../../../harness/engine/style/index.js";

const HOSTS = { "happy-dom": () => new Window({ width: 1024, height: 768 }), jsdom: () => new JSDOM().window };

describe.each(Object.entries(HOSTS))("the cascade on %s", (name, open) => {
  function page(html) {
    const window = open();
    const { document } = window;
    document.body.innerHTML = html;
    const $ = (selector) => document.querySelector(selector);
    return { window, document, $, value: (selector, property) => computedStyle($(selector)).get(property) };
  }

  test.each([
    ["specificity", "#a{width:1px} .a.a{width:2px} p{width:3px}", "1px"],
    ["importance", "p{width:3px!important} #a{width:1px}", "3px"],
    ["layers", "@layer x,y; @layer y{p{width:1px}} @layer x{#a{width:2px}}", "1px"],
    ["rules outside layers", "p{width:1px} @layer x{#a{width:2px}}", "1px"],
    ["important layers", "p{width:1px!important} @layer x{p{width:2px!important}}", "2px"],
    ["nesting", "div{ & > p{ @media (width > 50em){ width:2px } } }", "2px"],
    ["a rule after an import", "@import url(a;b.css); p{width:4px}", "4px"],
    ["variables", ":root{--a:var(--b, 2rem)} p{width:var(--a)}", "32px"],
    ["a cycle of variables", "p{--a:var(--b);--b:var(--a);width:1px;width:var(--a)}", "auto"],
    ["an invalid value", "p{width:1px;width:20;width:-4px;width:wide}", "1px"],
    ["em", "div{font:10px/2 Arial} p{font-size:150%;inline-size:2em}", "30px"],
    ["media", "@media print,(max-width:500px){p{width:1px}} @media not all and (hover:none){p{width:10vw}}", "102.4px"],
    ["structure", "div:has(> i) p:nth-child(odd):not(:last-child){width:1px} i + p{width:2px}", "1px"],
    ["a choice of subjects", ":is(#a, .a, b){width:1px} :where(i, *){height:0} p{width:2px}", "1px"],
    [
      "the depth of :has()",
      "body:has(> div > i) p{width:1px} p:has(+ i){width:3px} body:has(> i) #a{width:2px}",
      "1px",
    ],
    ["all", "p{width:1px} #a{all:unset}", "auto"],
  ])("%s", (_, css, width) => {
    expect(page(`<style>${css}</style><div><p id=a class=a></p><i></i></div>`).value("p", "width")).toBe(width);
  });

  test("follows changes of attributes, siblings, state and sheets", () => {
    const { $, value, document } = page(`<style>.on + p{display:flex} :checked ~ p{width:1px}</style>
      <form><input type=checkbox><p></p></form>`);
    expect(value("p", "display")).toBe("block");
    $("input").className = "on";
    expect(value("p", "display")).toBe("flex");
    $("input").checked = true;
    expect(value("p", "width")).toBe("1px");
    $("style").sheet.insertRule("p{height:2px}", 0);
    expect(value("p", "height")).toBe("2px");
    document.head.innerHTML = "<style>p{top:3px}</style>";
    expect(value("p", "top")).toBe("3px");
    $("style").disabled = true;
    expect(value("p", "top")).toBe("auto");
    $("form").hidden = true;
    expect(computedStyle($("p")).rendered).toBe(false);
  });

  test("keeps shadow trees apart, and inherits through slots", () => {
    const { $, value } = page(
      `<style>b{width:1px} div::part(x){height:5px}</style><div><i></i><u slot=none></u></div>`,
    );
    expect(value("div", "display")).toBe("block");
    const shadow = $("div").attachShadow({ mode: "open" });
    shadow.innerHTML = `<style>:host{display:grid} :host(.a) b{visibility:hidden} ::slotted(i){top:2px}</style>
      <b part=x><slot></slot></b>`;
    const inner = (property) => computedStyle(shadow.querySelector("b")).get(property);
    expect([value("div", "display"), inner("width"), inner("height"), value("i", "top")]).toEqual([
      "grid",
      "auto",
      "5px",
      "2px",
    ]);
    $("div").className = "a";
    expect(value("i", "visibility")).toBe("hidden");
    expect(computedStyle($("u")).rendered).toBe(false);
  });

  test.runIf(name === "happy-dom")("reads adopted sheets", () => {
    const { window, document, value } = page("<p></p>");
    expect(value("p", "width")).toBe("auto");
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync("@layer a{p{width:1px}}");
    expect(value("p", "width")).toBe("auto");
    document.adoptedStyleSheets.push(sheet);
    expect(value("p", "width")).toBe("1px");
  });
});
