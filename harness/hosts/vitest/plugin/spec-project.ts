// Vitest has one environment a project, and specs need their own. A second project would load the configuration
// twice, start a second Vite server and repeat the global set-up; so specs get a view of the user's project instead.
import { join } from "node:path";
import type { ResolvedConfig, TestModule, TestProject, TestSpecification } from "vitest/node";
import type { RunOptions } from "../../../runner/options.js";
import { OWN_FOLDER } from "../../node/own-folder.js";
import { HOST_NAME, type Settings } from "../shared/protocol.js";
import { runsThatShowPages } from "../reporter/pages.js";
import { FETCHING_PACKAGES } from "./modules.js";

const ownFile = (name: string): string => join(OWN_FOLDER, name).replaceAll("\\", "/");

export const SETUP_FILE: string = ownFile("vitest-setup.js");

/** The emulator and the runner live in a worker's own realm, not in a context inside it. */
const PLAIN_POOLS: Record<string, string> = { vmForks: "forks", vmThreads: "threads" };

interface Specs {
  isSpec(file: string): boolean;
  /** The set-up files of qtest.config.ts, which ordinary tests do not get. */
  setup: string[];
  options: RunOptions;
  /** Gets each spec that Vitest means to run. */
  chosen: Set<string>;
}

function configForSpecs(config: ResolvedConfig, setup: string[]): ResolvedConfig {
  return {
    ...config,
    environment: ownFile("vitest-environment.js"),
    setupFiles: [SETUP_FILE, FETCHING_PACKAGES, ...setup, ...config.setupFiles],
    pool: PLAIN_POOLS[config.pool] ?? config.pool,
    // As under the runner, no file sees another's window, or libraries that are bound to it.
    isolate: true,
    // It counts calls of `expect` only.
    expect: { ...config.expect, requireAssertions: false },
  };
}

/** A worker gets `sequence` from the root configuration, whatever its project says. */
function inSequence(config: TestProject["serializedConfig"]): TestProject["serializedConfig"] {
  // Rows share the page, the focus and the keyboard, and the user's set-up files need ours.
  return { ...config, sequence: { ...config.sequence, concurrent: false, setupFiles: "list" } };
}

function viewOf(project: TestProject, { options, setup }: Specs, isListing: boolean): TestProject {
  const { vitest } = project;
  const settings = (): Settings => ({
    options: { ...options, capturePage: runsThatShowPages.has(vitest) },
    isListing,
    nameSeparator: vitest.version.startsWith("4.") ? " " : " > ",
  });
  const view: TestProject = Object.create(project, {
    config: { get: () => configForSpecs(project.config, setup) },
    serializedConfig: { get: () => inSequence(Reflect.get(project, "serializedConfig", view)) },
    getProvidedContext: { value: () => ({ ...project.getProvidedContext(), [HOST_NAME]: settings() }) },
  });
  return view;
}

type Parse = (specifications: TestSpecification[], ...rest: unknown[]) => Promise<TestModule[]>;

/** Sends the project's specs to workers that are set up for them. */
export function routeSpecs(project: TestProject, specs: Specs): void {
  const { vitest, createSpecification } = project;
  const running = viewOf(project, specs, false);
  const listing = viewOf(project, specs, true);
  project.createSpecification = (file, ...rest) => {
    if (specs.isSpec(file)) specs.chosen.add(file);
    return createSpecification.call(specs.chosen.has(file) ? running : project, file, ...rest);
  };

  const collectTests = vitest.collectTests.bind(vitest);
  const forListing = (each: TestSpecification): TestSpecification =>
    each.project === running ? Object.create(each, { project: { value: listing } }) : each;
  vitest.collectTests = (specifications) => collectTests(specifications.map(forListing));

  // Vitest can list a file from its syntax alone, in which it would see no test of ours.
  const parsers = vitest as unknown as Record<string, Parse | undefined>;
  const name = parsers.parseSpecifications ? "parseSpecifications" : "experimental_parseSpecifications";
  const parse = parsers[name]?.bind(vitest);
  if (!parse) return;
  parsers[name] = async (specifications, ...rest) => {
    const ours = specifications.filter((each) => each.project === running);
    const others = specifications.filter((each) => each.project !== running);
    if (ours.length > 0) await vitest.collectTests(ours);
    return [...(await parse(others, ...rest)), ...ours.flatMap((each) => each.testModule ?? [])];
  };
}
