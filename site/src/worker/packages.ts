const BUILT = import.meta.glob<object>([
  "../../../packages/*/dist/*.js",
  "!../../../packages/*/dist/internal*.js",
  "!../../../packages/subprocess-run/**",
]);

/** Loads a built entry by its public name. Each is fetched on first use. */
export async function loadPackage(specifier: string): Promise<object> {
  const [, id, stem = "index"] = /^@sundries\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  const load = BUILT[`../../../packages/${id}/dist/${stem}.js`];
  if (load) return load();
  throw new Error(
    `cannot import "${specifier}": the playground has only the @sundries packages that run in a browser`,
  );
}
