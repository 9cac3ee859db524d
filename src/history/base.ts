/** What stands before every URL of an app whose base has this path: no file name, and no slash at the end. */
export function prefixOfBase(basePath: string): string {
  return basePath.replace(/\/(?:[^/]*\.html?)?$/, '').replace(/^\/+/, '/');
}

/** The app's part of a path, or null if the path is outside the base. */
export function pathBelow(prefix: string, path: string): string | null {
  return `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length) || '/' : null;
}
