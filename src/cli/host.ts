// All that the command line needs from its runtime. Deno and Node each supply one, and tests a third.

export interface Sink {
  /** Writes all of the text before it returns. */
  write(text: string): void;
}

export interface Stream extends Sink {
  readonly isTerminal: boolean;
}

export interface WritableFile extends Sink {
  close(): void;
}

/** A failing operation throws an error whose `code` is the system's, such as `ENOENT`. */
export interface Host {
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly noColour: boolean;
  readonly isWindows: boolean;
  /** The words that start this program again. */
  command(): string[];
  environment(name: string): string | undefined;
  readStandardInput(): Promise<Uint8Array>;
  readFile(path: string): Uint8Array;
  /** Follows links. */
  isRegularFile(path: string): boolean;
  realPath(path: string): string;
  createFile(path: string): WritableFile;
  createDirectory(path: string): void;
  makeExecutable(path: string): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
  /** Catches Ctrl-C and requests to terminate, until the returned function is called. */
  onInterrupt(handler: () => void): () => void;
}

/** Writes text through a system call that may take only part of it, or ask to be tried again. */
export function sinkOf(writeSome: (bytes: Uint8Array) => number): Sink {
  const encoder = new TextEncoder();
  return {
    write(text) {
      for (let rest = encoder.encode(text); rest.length > 0;) {
        try {
          rest = rest.subarray(writeSome(rest));
        } catch (error) {
          if (codeOf(error) !== "EAGAIN") throw error;
        }
      }
    },
  };
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
