/** Keeps the last answer, so that the same inputs give the same object, and nothing is redone or resent. */
export function lastAnswer<Inputs extends unknown[], Answer>(
  compute: (...inputs: Inputs) => Answer,
): (...inputs: Inputs) => Answer {
  let last: { inputs: Inputs; answer: Answer } | undefined;
  return (...inputs) => {
    if (!last || inputs.some((input, index) => input !== last?.inputs[index])) {
      last = { inputs, answer: compute(...inputs) };
    }
    return last.answer;
  };
}
