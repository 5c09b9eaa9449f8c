// `not`, `and`, `or` and parentheses, which media, support and container queries share.

import { keywordOf, withoutSpaces, type Token } from "../syntax/tokens.js";

export interface Condition<Subject> {
  text: string;
  /** Undefined if it rests on something unknown, which counts as false only at the top. */
  holds(subject: Subject): boolean | undefined;
}

/** Reads one test: a function, or what stands in parentheses. */
export type TestParser<Subject> = (token: Token) => Condition<Subject> | undefined;

function parseOperand<Subject>(
  token: Token | undefined,
  parseTest: TestParser<Subject>,
): Condition<Subject> | undefined {
  if (token?.type !== "function" && !(token?.type === "block" && token.value === "(")) return undefined;
  const inner = token.type === "block" ? parseCondition(withoutSpaces(token.children), parseTest) : undefined;
  if (inner) return { text: `(${inner.text})`, holds: inner.holds };
  return parseTest(token) ?? { text: token.text, holds: () => undefined };
}

export function negated(answer: boolean | undefined): boolean | undefined {
  return answer === undefined ? undefined : !answer;
}

export function parseCondition<Subject>(
  tokens: readonly Token[],
  parseTest: TestParser<Subject>,
): Condition<Subject> | undefined {
  if (keywordOf(tokens[0]) === "not") {
    const inner = tokens.length === 2 ? parseOperand(tokens[1], parseTest) : undefined;
    return inner && { text: `not ${inner.text}`, holds: (subject) => negated(inner.holds(subject)) };
  }
  const operator = tokens.length > 1 ? keywordOf(tokens[1]) : "and";
  const isJoined = tokens.every((token, at) => at % 2 === 0 || keywordOf(token) === operator);
  if (tokens.length % 2 === 0 || !/^(and|or)$/.test(operator) || !isJoined) return undefined;
  const operands = tokens.filter((_, at) => at % 2 === 0).map((token) => parseOperand(token, parseTest));
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  return {
    text: operands.map(({ text }) => text).join(` ${operator} `),
    holds(subject) {
      const [answers, decisive] = [operands.map((operand) => operand.holds(subject)), operator === "or"];
      return answers.includes(decisive) ? decisive : answers.includes(undefined) ? undefined : !decisive;
    },
  };
}
