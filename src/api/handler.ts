// An HTTP endpoint that solves models. A request reaches only its own body and what the deployment fixed, and each has
// its own limits and its own kernel instance.

import { type Diagnostic, errorAt, fail, ModelError } from "../source/diagnostic.ts";
import { tagOf } from "./data.ts";
import { type Model, prepare } from "./model.ts";
import { type Run, run } from "./run.ts";
import type { ModelOptions, Result, Solution, SolveOptions } from "./types.ts";
import { LIMIT, OPTION_RULES, type Rule, validate } from "./validate.ts";

/** What a deployment fixes. Each limit holds for each request. */
export interface HandlerOptions extends ModelOptions {
  /** The only model to solve; a request's body is then its data. Without one, each request brings a model. */
  model?: string | Model;
  /** Bytes in a request's body. The default is 1 MiB. */
  bodyLimit?: number;
  /** Milliseconds. The default is 10,000. */
  timeLimit?: number;
  /** Units of work, which end a run even where the clock stands still. The default is a few seconds' worth. */
  workLimit?: number;
  /** Bytes, roughly. The default is 32 MiB. */
  memoryLimit?: number;
}

const DEFAULT_LIMITS = { bodyLimit: 2 ** 20, timeLimit: 10_000, workLimit: 3e8, memoryLimit: 32 * 2 ** 20 };
const LINES = "application/x-ndjson";

/**
 * Makes a `fetch` handler that answers a POST with the {@linkcode Result} as JSON; or, if the request accepts
 * `application/x-ndjson`, with a line for each solution and then one for the result. A fault is answered with
 * `{ diagnostics }` and status 400 (a malformed request), 413 (a body too large) or 422 (the model or its data).
 *
 * @throws {ModelError} If the options or the fixed model have a fault.
 */
export function createHandler(options: HandlerOptions = {}): (request: Request) => Promise<Response> {
  const model: Rule = ["a model", (value) => typeof ((value as Model | null)?.text ?? value) === "string"];
  const limitRules = Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, LIMIT]));
  validate(options, { model, files: OPTION_RULES.files, ...limitRules });
  const limit = (name: keyof typeof DEFAULT_LIMITS): number => options[name] ?? DEFAULT_LIMITS[name];
  const fixed = typeof options.model === "string" ? prepare(options.model, { files: options.files }) : options.model;

  return async (request) => {
    if (request.method !== "POST") return refuse(405, "expected a POST request", { allow: "POST" });
    try {
      const body = await readBody(request, limit("bodyLimit"));
      if (body === undefined) return refuse(413, `the body is over ${limit("bodyLimit")} bytes`);
      const { model, ...asked } = fixed ? dataAlone(fixed, body) : modelAndData(body, options.files);
      const timeLimit = Math.min(asked.timeLimit ?? Infinity, limit("timeLimit"));
      const settings = { ...asked, timeLimit, workLimit: limit("workLimit"), memoryLimit: limit("memoryLimit") };
      if (!request.headers.get("accept")?.includes(LINES)) {
        return respond(200, (await run(model, settings, "last").next()).value);
      }
      const cancel = new AbortController(), wanted = new URL(request.url).searchParams.has("all") ? "all" : "improving";
      return await streamLines(run(model, { ...settings, signal: cancel.signal }, wanted), cancel);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      return respond(error.diagnostics[0].kind === "usage" ? 400 : 422, { diagnostics: error.diagnostics });
    }
  };
}

type Task = SolveOptions & { model: string | Model };

function dataAlone(model: Model, body: string): Task {
  parseObject(body);
  // As text, so that large integers stay exact.
  return { model, data: body };
}

function modelAndData(body: string, deployed: ModelOptions["files"]): Task {
  const task = parseObject(body) as Task, { data, files, freeSearch, seed, solver, timeLimit } = OPTION_RULES;
  const model: Rule = ["a model's text", (value) => typeof value === "string"];
  validate(task, { model, data, files, freeSearch, seed, solver, timeLimit });
  if (task.model === undefined) fail("usage", undefined, "the body needs a `model`");
  if (deployed && task.files) fail("usage", undefined, "this service has its own `files`");
  return { files: deployed, ...task };
}

function parseObject(body: string): object {
  try {
    const json = JSON.parse(body);
    if (tagOf(json) === "Object") return json;
  } catch (error) {
    fail("usage", undefined, `the body is not JSON: ${(error as Error).message}`);
  }
  fail("usage", undefined, "the body must be a JSON object");
}

/** Gives nothing, and reads no further, once the body passes the limit. */
async function readBody({ body }: Request, limit: number): Promise<string | undefined> {
  const reader = body?.getReader(), decoder = new TextDecoder();
  let text = "", bytes = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    if ((bytes += chunk.length) > limit) return void await reader!.cancel();
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** The first step is taken before answering, so that a faulty model still gets its status code. */
async function streamLines(steps: Run, cancel: AbortController): Promise<Response> {
  const encoder = new TextEncoder();
  let first: IteratorResult<Solution, Result> | undefined = await steps.next();
  const nextMessage = async (): Promise<{ type: string; diagnostics?: Diagnostic[] }> => {
    try {
      const { done, value } = first ?? await steps.next();
      first = undefined;
      return { type: done ? "result" : "solution", ...value };
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      return { type: "error", diagnostics: error.diagnostics };
    }
  };
  const lines = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const message = await nextMessage();
      if (cancel.signal.aborted) return;
      controller.enqueue(encoder.encode(toJsonLine(message)));
      if (message.type !== "solution") controller.close();
    },
    cancel: () => cancel.abort(),
  });
  return new Response(lines, { headers: { "content-type": LINES } });
}

function refuse(status: number, message: string, headers?: Record<string, string>): Response {
  return respond(status, { diagnostics: [errorAt(status === 413 ? "limit" : "usage", undefined, message)] }, headers);
}

function respond(status: number, body: object, headers?: Record<string, string>): Response {
  return new Response(toJsonLine(body), { status, headers: { "content-type": "application/json", ...headers } });
}

/** What a JSON number cannot hold, a `bigint` or an infinity, goes as a string. */
function toJsonLine(message: object): string {
  const isBeyondJson = (value: unknown): boolean =>
    typeof value === "bigint" || value === Infinity || value === -Infinity;
  return `${JSON.stringify(message, (_key, value) => isBeyondJson(value) ? String(value) : value)}\n`;
}
