import { detach } from './words.ts';

/** Caches by name. The cache is emptied when full, since pages choose the names. */
export function memoByName<T>(compute: (name: string) => T): (name: string) => T {
  const cache = new Map<string, T>();
  return (name) => {
    const known = cache.get(name);
    if (known !== undefined || cache.has(name)) return known as T;
    if (cache.size >= 5000) cache.clear();
    const key = detach(name);
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** Caches for as long as the object lives. */
export function memoByObject<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const cache = new WeakMap<K, T>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as T;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

export function lazy<T>(compute: () => T): () => T {
  let cached: { value: T } | undefined;
  return () => {
    cached ??= { value: compute() };
    return cached.value;
  };
}

/** An object whose fields are each worked out when they are first read. A copy reads them all. */
export function lazyFields<T extends object>(readers: { [Field in keyof T]: () => T[Field] }): T {
  const fields = {};
  for (const [field, read] of Object.entries<() => unknown>(readers))
    Object.defineProperty(fields, field, { enumerable: true, get: lazy(read) });
  return fields as T;
}
