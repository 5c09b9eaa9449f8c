// The search box of a first spec, in each framework.
import type { Project } from "./project.js";

export interface Sample {
  imports: string;
  /** What stands between the imports and the class. */
  component?: string;
  /** The body of `init`. */
  render: string;
  /** The queries that reach the box, if `screen` does not. */
  scope?: string;
  hasJsx?: boolean;
  /** Files that the spec imports. */
  files?: Record<string, string>;
}

export interface Framework {
  name: string;
  /** The package by which a project is known to use it, and the first major version that the sample suits. */
  package: [name: string, since: number];
  /** Its Vite plugins, which decide in a project that has several frameworks. */
  plugins: string[];
  /** `typed` gives its text in TypeScript, and nothing in JavaScript. */
  sample(typed: (text: string) => string, project: Project): Sample;
}

const searchBoxInJsx = (state: string, text: string, onInput: string): string => `function SearchBox() {
  const [text, setText] = ${state}("");
  return (
    <>
      <input aria-label="Search" value={${text}} ${onInput}={(event) => setText(event.currentTarget.value)} />
      <output>{${text}.toUpperCase()}</output>
    </>
  );
}`;

const react: Framework = {
  name: "React",
  package: ["react-dom", 18],
  plugins: ["@vitejs/plugin-react", "@vitejs/plugin-react-swc"],
  sample: () => ({
    hasJsx: true,
    imports: `import { useState } from "react";
import { createRoot } from "react-dom/client";`,
    component: searchBoxInJsx("useState", "text", "onChange"),
    render: `const root = createRoot(mount("<div></div>"));
    onCleanup(() => root.unmount());
    root.render(<SearchBox />);`,
  }),
};

const preact: Framework = {
  name: "Preact",
  package: ["preact", 10],
  plugins: ["@preact/preset-vite"],
  sample: (_, { packages }) => ({
    hasJsx: true,
    imports: `${packages.has("@preact/preset-vite") ? "" : "/** @jsxImportSource preact */\n"}import { render } from "preact";
import { useState } from "preact/hooks";`,
    component: searchBoxInJsx("useState", "text", "onInput"),
    render: `const parent = mount("<div></div>");
    onCleanup(() => render(null, parent));
    render(<SearchBox />, parent);`,
  }),
};

const solid: Framework = {
  name: "Solid",
  package: ["solid-js", 1],
  plugins: ["vite-plugin-solid", "@solidjs/vite-plugin"],
  sample: (_, { packages }) => ({
    hasJsx: true,
    imports: `import { createSignal } from "solid-js";
import { render } from "${packages.has("@solidjs/web") ? "@solidjs/web" : "solid-js/web"}";`,
    component: searchBoxInJsx("createSignal", "text()", "onInput"),
    render: `onCleanup(render(() => <SearchBox />, mount("<div></div>")));`,
  }),
};

const vue: Framework = {
  name: "Vue",
  package: ["vue", 3],
  plugins: ["@vitejs/plugin-vue"],
  sample: (typed) => ({
    imports: `import { createApp, defineComponent, h, ref } from "vue";`,
    component: `const SearchBox = defineComponent(() => {
  const text = ref("");
  const onInput = (event${typed(": Event")}) => (text.value = ${typed("(")}event.target${typed(" as HTMLInputElement)")}.value);
  return () => [h("input", { "aria-label": "Search", onInput }), h("output", text.value.toUpperCase())];
});`,
    render: `const app = createApp(SearchBox);
    onCleanup(() => app.unmount());
    app.mount(mount("<div></div>"));`,
  }),
};

const svelte: Framework = {
  name: "Svelte",
  package: ["svelte", 5],
  plugins: ["@sveltejs/vite-plugin-svelte"],
  sample: (typed) => ({
    imports: `import * as svelte from "svelte";
import SearchBox from "./SampleSearchBox.svelte";`,
    render: `const box = svelte.mount(SearchBox, { target: mount("<div></div>") });
    onCleanup(() => svelte.unmount(box));`,
    files: {
      "SampleSearchBox.svelte": `<script${typed(' lang="ts"')}>
  let text = $state("");
</script>

<input aria-label="Search" bind:value={text} />
<output>{text.toUpperCase()}</output>
`,
    },
  }),
};

const lit: Framework = {
  name: "Lit",
  package: ["lit", 2],
  plugins: [],
  sample: (typed) => ({
    imports: `import { html, LitElement } from "lit";`,
    component: `class SearchBox extends LitElement {
  text = "";

  onInput(event${typed(": Event")}) {
    this.text = ${typed("(")}event.target${typed(" as HTMLInputElement)")}.value;
    this.requestUpdate();
  }

  ${typed("override ")}render() {
    return html\`<div>
      <input aria-label="Search" @input=\${this.onInput} />
      <output>\${this.text.toUpperCase()}</output>
    </div>\`;
  }
}

customElements.define("sample-search-box", SearchBox);`,
    render: `await mount(new SearchBox()).updateComplete;`,
    scope: `within(document.querySelector("sample-search-box")${typed("!")}.shadowRoot${typed("!")}.querySelector("div")${typed("!")})`,
  }),
};

/** One that others use as a part, as Preact's `react-dom` or Lit's elements, comes after them. */
export const FRAMEWORKS: Framework[] = [svelte, vue, solid, preact, react, lit];
