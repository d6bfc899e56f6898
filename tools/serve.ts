// Serves a folder's files on loopback, with no special headers: `deno run -A tools/serve.ts FOLDER [PORT]`.

const TYPES: Record<string, string> = {
  css: "text/css",
  html: "text/html; charset=utf-8",
  js: "text/javascript",
  json: "application/json",
  ts: "application/typescript",
};

/** Port 0 takes any that is free. `isShared` lets pages of other origins load the files, as a CDN does. */
export function serveFolder(folder: string, { port = 0, isShared = false } = {}): Deno.HttpServer<Deno.NetAddr> {
  return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, async ({ url }) => {
    // Parsing has already resolved each `..` in the path.
    const path = new URL(url).pathname.replace(/\/$/, "/index.html");
    const body = await Deno.readFile(folder + path).catch(() => undefined);
    const headers = {
      "content-type": TYPES[path.split(".").pop()!] ?? "application/octet-stream",
      ...isShared && { "access-control-allow-origin": "*" },
    };
    return body ? new Response(body, { headers }) : new Response("Not found\n", { status: 404 });
  });
}

if (import.meta.main) {
  const [folder, port = "8000"] = Deno.args;
  console.log(`Serving ${folder} at http://127.0.0.1:${serveFolder(folder, { port: Number(port) }).addr.port}/`);
}
