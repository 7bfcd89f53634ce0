import { expect, test } from "vitest";
import { createStamp } from "./stamp.ts";

test.for([{}, [], () => {}, Object.freeze({})])("keeps a value for %o, unseen", (target) => {
  const keys = Reflect.ownKeys(target);
  const stamp = createStamp();
  stamp.set(target, 1);
  stamp.set(target, 2);
  expect(stamp.get(target)).toBe(2);
  expect(createStamp().get(target)).toBeUndefined();
  expect(Reflect.ownKeys(target)).toEqual(keys);
});

test.for([null, undefined, "text", 1, {}])("has nothing for %o", (value) => {
  expect(createStamp().get(value)).toBeUndefined();
});
