// Reads users' files in whatever encoding their editors chose, and writes ours so that a failure changes nothing.

import { fail } from "../source/diagnostic.ts";
import { Source } from "../source/source.ts";
import { codeOf, type Host, type Sink, type WritableFile } from "./host.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

export function readSource(host: Host, path: string): Source {
  return new Source(path, decodeText(explaining("read", path, () => host.readFile(path))));
}

/** Like `readSource`, but a file in gzip's format is unpacked. */
export async function readCompressed(host: Host, path: string): Promise<Source> {
  return new Source(path, decodeText(await readUnpacked(host, path)));
}

/** A file's bytes, unpacked if it is in gzip's format. */
export async function readUnpacked(host: Host, path: string): Promise<Uint8Array> {
  const bytes = explaining("read", path, () => host.readFile(path));
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const unpacked = new Response(bytes as BodyInit).body!.pipeThrough(new DecompressionStream("gzip"));
  const damaged = (): never => fail("usage", undefined, `cannot read \`${path}\`: its compressed data is damaged`);
  return new Uint8Array(await new Response(unpacked).arrayBuffer().catch(damaged));
}

/** UTF-16 if it is marked so or starts with ASCII, else UTF-8 if it is valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff ? second === 0xfe : first !== 0 && second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe ? second === 0xff : first === 0 && second > 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Streaming, because otherwise some versions of Node decode this as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** In lower case, with its dot; empty if there is none. */
export function extensionOf(path: string): string {
  return /\.[^./\\]*$/.exec(path)?.[0].toLowerCase() ?? "";
}

/** The extension, or for a compressed file the one before `.gz`. */
export function kindOf(path: string): string {
  return extensionOf(path.replace(/\.gz$/i, ""));
}

/** The real path of a file that exists. */
export function findFile(host: Host, path: string): string | undefined {
  try {
    return host.realPath(path);
  } catch (error) {
    return codeOf(error) === undefined ? fileFault("read", path, error) : undefined;
  }
}

/** A file that takes its name only on `commit`. Nothing is created before the first write. */
export class PendingFile implements Sink {
  readonly #target: string;
  /** The target itself if it is a device or a pipe, which a rename would destroy. */
  readonly #draft: string;
  #file: WritableFile | undefined;

  constructor(readonly host: Host, readonly path: string) {
    const existing = findFile(host, path),
      isSpecial = /^\/dev\/(std|fd\/)/.test(path) || (existing && !host.isRegularFile(path));
    this.#target = isSpecial ? path : existing ?? path;
    this.#draft = isSpecial ? path : `${this.#target}.${Math.random().toString(36).slice(2)}.part`;
  }

  write(text: string): void {
    explaining("write", this.path, () => (this.#file ??= this.host.createFile(this.#draft)).write(text));
  }

  commit(): void {
    this.write("");
    if (this.#draft !== this.#target) explaining("write", this.path, () => this.host.rename(this.#draft, this.#target));
    this.#close();
  }

  /** Does nothing after `commit`. */
  discard(): void {
    if (this.#close() && this.#draft !== this.#target) this.host.remove(this.#draft);
  }

  #close(): boolean {
    const file = this.#file;
    this.#file = undefined;
    file?.close();
    return file !== undefined;
  }
}

export function writeAtomically(host: Host, path: string, produce: (write: (text: string) => void) => void): void {
  const file = new PendingFile(host, path);
  try {
    produce((text) => file.write(text));
    file.commit();
  } finally {
    file.discard();
  }
}

/** Runs a file operation, and turns its failure into a diagnostic. */
export function explaining<Result>(verb: string, path: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    return fileFault(verb, path, error);
  }
}

function fileFault(verb: string, path: string, error: unknown): never {
  fail("usage", undefined, `cannot ${verb} \`${path}\`: ${CAUSES[codeOf(error) ?? ""] ?? (error as Error).message}`);
}
