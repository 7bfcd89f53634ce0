import { expect, it } from "vitest";
import {
  countOf,
  formatDuration,
  formatPercent,
  formatScore,
  formatUsd,
} from "./format-numbers.ts";

it("never rounds a score or a rate to perfect, or to nothing", () => {
  expect([1, 0.999, 0.5, 0.001, 0].map(formatScore)).toEqual([
    "1.00",
    "0.99",
    "0.50",
    "0.01",
    "0.00",
  ]);
  expect([1, 0.999, 0.001, 0].map(formatPercent)).toEqual(["100%", "99%", "1%", "0%"]);
});

it("picks units that suit the size", () => {
  expect([12.4, 1500, 119_900, 3_720_000].map(formatDuration)).toEqual([
    "12ms",
    "1.5s",
    "2m 0s",
    "1h 2m",
  ]);
  expect([0, 0.00001, 0.0123, 12.5].map(formatUsd)).toEqual([
    "$0.00",
    "<$0.0001",
    "$0.0123",
    "$12.50",
  ]);
  expect([countOf(1, "case"), countOf(1234567, "case")]).toEqual(["1 case", "1,234,567 cases"]);
});
