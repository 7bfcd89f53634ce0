/** `fits[i][j]` says that expectation `i` is met by candidate `j`. */
export type Fits = readonly (readonly boolean[])[];

/** For each expectation the candidate it got, or `undefined`. No candidate is used twice. */
export type Assignment = (number | undefined)[];

/** The largest one-to-one assignment in any order, by augmenting paths (Kuhn 1955). */
export function bestAssignment(fits: Fits): Assignment {
  // Most often no two expectations want the same candidate first.
  const firstFits = fits.map((row) => row.indexOf(true));
  const isSettled = firstFits.every(
    (column, row) => column >= 0 && firstFits.indexOf(column) === row,
  );
  return isSettled ? firstFits : augmentedAssignment(fits);
}

function augmentedAssignment(fits: Fits): Assignment {
  const holderOf = new Map<number, number>();
  const place = (row: number, tried: Set<number>): boolean => {
    const options = fits[row] ?? [];
    let column = options.findIndex((fit, index) => fit && !holderOf.has(index));
    if (column < 0) {
      column = options.findIndex(
        (fit, index) =>
          fit && !tried.has(index) && place(holderOf.get(index) as number, tried.add(index)),
      );
    }
    if (column >= 0) holderOf.set(column, row);
    return column >= 0;
  };
  for (const row of fits.keys()) place(row, new Set());

  const assignment: Assignment = fits.map(() => undefined);
  for (const [column, row] of holderOf) assignment[row] = column;
  return assignment;
}

/** The largest assignment that keeps both sides in order: a longest common subsequence. */
export function bestOrderedAssignment(fits: Fits): Assignment {
  const columns = fits[0]?.length ?? 0;
  const lengths = new Uint32Array((fits.length + 1) * (columns + 1));
  const longestFrom = (row: number, column: number): number =>
    lengths[row * (columns + 1) + column] ?? 0;
  for (let row = fits.length - 1; row >= 0; row--) {
    for (let column = columns - 1; column >= 0; column--) {
      lengths[row * (columns + 1) + column] = fits[row]?.[column]
        ? 1 + longestFrom(row + 1, column + 1)
        : Math.max(longestFrom(row + 1, column), longestFrom(row, column + 1));
    }
  }

  const assignment: Assignment = fits.map(() => undefined);
  for (let row = 0, column = 0; row < fits.length && column < columns; ) {
    if (fits[row]?.[column]) assignment[row++] = column++;
    else if (longestFrom(row, column + 1) >= longestFrom(row + 1, column)) column++;
    else row++;
  }
  return assignment;
}
