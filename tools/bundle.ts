// Bundles a module and all that it reaches into one minified script.

export async function bundle(entry: string, external: readonly string[] = []): Promise<string> {
  const externals = external.map((specifier) => `--external=${specifier}`);
  const args = ["bundle", "--quiet", "--platform=browser", "--minify", ...externals, entry];
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  if (!success) throw new Error(`cannot bundle ${entry}:\n${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}
