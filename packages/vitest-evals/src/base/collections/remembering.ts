const MAX_LENGTH = 64;
const MAX_ENTRIES = 2000;

/** A pure function of a text that remembers its answers for short ones, such as field names. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    if (text.length > MAX_LENGTH) return compute(text);
    const known = answers.get(text);
    if (known !== undefined) return known;
    if (answers.size >= MAX_ENTRIES) answers.clear();
    const answer = compute(text);
    answers.set(text, answer);
    return answer;
  };
}
