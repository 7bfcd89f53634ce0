type Method = (...args: unknown[]) => unknown;

/** Stands in for a method. `proceed` calls the original with the same `this`. */
export type Interceptor<TSelf> = (self: TSelf, args: unknown[], proceed: Method) => unknown;

const installed = new WeakMap<object, Set<unknown>>();

/**
 * Intercepts a method where an object's class defines it, once per interceptor. This reaches
 * objects that an SDK or an app makes internally, and leaves the user's own objects as they are.
 * The interceptor must only proceed when it finds no run in progress.
 */
export function intercept<TSelf>(
  target: object,
  name: string,
  interceptor: Interceptor<TSelf>,
): void {
  let owner: Record<string, Method> | null = target as Record<string, Method>;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  const original = owner?.[name];
  if (!owner || !original || installed.get(original)?.has(interceptor)) return;
  const method: Method = function (this: TSelf, ...args) {
    return interceptor(this, args, (...given) => original.apply(this, given));
  };
  installed.set(method, new Set(installed.get(original)).add(interceptor));
  Reflect.set(owner, name, method);
}
