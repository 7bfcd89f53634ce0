import * as fc from "fast-check";
import { expect, it } from "vitest";
import { bestAssignment, bestOrderedAssignment } from "./assignment.ts";

const tables = fc
  .nat(6)
  .chain((columns) =>
    fc.array(fc.array(fc.boolean(), { minLength: columns, maxLength: columns }), { maxLength: 6 }),
  );

function bruteForce([row, ...rest], ordered, used = []) {
  if (!row) return 0;
  const free = (column) => (ordered ? used.every((each) => each < column) : !used.includes(column));
  const taking = row.map((fit, column) =>
    fit && free(column) ? 1 + bruteForce(rest, ordered, [...used, column]) : 0,
  );
  return Math.max(bruteForce(rest, ordered, used), ...taking);
}

it.each([
  [false, bestAssignment],
  [true, bestOrderedAssignment],
])(
  "finds a valid assignment as large as brute force does (ordered: %s)",
  async (ordered, assign) => {
    await fc.assert(
      fc.property(tables, (fits) => {
        const assignment = assign(fits);
        const columns = assignment.filter((column) => column !== undefined);

        expect(assignment.every((column, row) => column === undefined || fits[row][column])).toBe(
          true,
        );
        expect(new Set(columns).size).toBe(columns.length);
        expect(columns).toHaveLength(bruteForce(fits, ordered));
        if (ordered) expect(columns).toEqual(columns.toSorted());
      }),
      { seed: 3, numRuns: 500 },
    );
  },
);
