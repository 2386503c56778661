/** The way to a value in a scenario. Kept as parts, since a component's name may contain a dot. */
export type Path = readonly (string | number)[];

export type Block = Readonly<Record<string, unknown>>;

export function isBlock(value: unknown): value is Block {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function pathText(path: Path): string {
  return path.join('.');
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((part, index) => String(path[index]) === String(part));
}

export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const part of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, part)) return undefined;
    value = (value as Block)[part];
  }
  return value;
}

/** A copy with the value set, or removed if it is undefined. Blocks on the way are created. */
export function withValueAt(root: unknown, path: Path, value: unknown): unknown {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  const inner = withValueAt(valueAt(root, [key]), rest, value);
  if (Array.isArray(root)) return root.toSpliced(Number(key), 1, ...(inner === undefined ? [] : [inner]));
  const block = { ...(isBlock(root) ? root : {}), [key]: inner };
  return inner === undefined ? Object.fromEntries(Object.entries(block).filter(([name]) => name !== key)) : block;
}

/** Splits `a.b.c` at its dots, except where a key that the scenario has contains them. */
export function parsePath(text: string, root: unknown): Path {
  const parts = text.split('.');
  const path: string[] = [];
  while (parts.length > 0) {
    let count = parts.length;
    while (count > 1 && valueAt(root, [...path, parts.slice(0, count).join('.')]) === undefined) count--;
    path.push(parts.splice(0, count).join('.'));
  }
  return path;
}
