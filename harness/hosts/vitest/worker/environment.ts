// The Vitest environment of a spec. It only chooses how Vite compiles: the set-up file makes the page.
import { HOST_NAME } from "../shared/protocol.js";

export default { name: HOST_NAME, viteEnvironment: HOST_NAME, setup: () => ({ teardown() {} }) };
