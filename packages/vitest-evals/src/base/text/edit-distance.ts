/** Insertions, deletions and substitutions that turn one text into another (Levenshtein 1966). */
export function editDistance(from: string, to: string): number {
  const target = [...to];
  const row = target.map((_, index) => index + 1);
  let length = 0;
  for (const letter of from) {
    let diagonal = length++;
    let left = length;
    for (const [index, above] of row.entries()) {
      left = Math.min(above + 1, left + 1, diagonal + (letter === target[index] ? 0 : 1));
      diagonal = above;
      row[index] = left;
    }
  }
  return row.at(-1) ?? length;
}

/** The candidate that a name is most likely a misspelling of. */
export function closestName(name: string, candidates: readonly string[]): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const [a, b] = [name.toLowerCase(), candidate.toLowerCase()];
    const distance = Math.min(editDistance(a, b), a.length > 3 && b.includes(a) ? 2 : bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}
