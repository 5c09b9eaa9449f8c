// The network as the emulator's page has it: the spec's rules in front of the real one.
import type { Network } from "../engine/platform/base/host.js";
import { answererFor, answerNow, isCovered, respond } from "./network.js";

export type RealNetwork = Pick<Network, "send" | "sendNow" | "openSocket">;

export function pageNetwork(real: RealNetwork): Network {
  return {
    ...real,
    covers: isCovered,
    answer(request) {
      const answerer = answererFor(request.url, request.method);
      return answerer === undefined ? undefined : respond(answerer, request);
    },
    answerNow({ url, method }) {
      const answer = answerNow(url, method);
      return answer && { status: 200, statusText: "", headers: [["content-type", answer.type]], body: answer.body };
    },
    openSocket(url, ...rest) {
      answererFor(url);
      return real.openSocket(url, ...rest);
    },
  };
}
