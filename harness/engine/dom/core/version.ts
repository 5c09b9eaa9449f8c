/** Counts the changes to any tree. What is worked out from a tree holds for as long as this stays the same. */
export const trees = { version: 0 };

export function untilTreesChange<Answer>(ask: () => Answer): () => Answer {
  let version = -1;
  let answer: Answer;
  return () => {
    if (version !== trees.version) [answer, version] = [ask(), trees.version];
    return answer;
  };
}
