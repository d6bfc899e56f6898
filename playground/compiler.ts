// The page's side of the compiler's Worker.

import type { CompileReply, CompileRequest } from "./compiler_worker.ts";

/** Answers only the latest request: an earlier one that is still running is dropped. */
export class Compiler {
  #worker: Worker | undefined;
  #isBusy = false;

  ask(request: CompileRequest, onReply: (reply: CompileReply) => void): void {
    if (this.#isBusy) this.#worker!.terminate();
    if (this.#isBusy || !this.#worker) this.#worker = new Worker("compiler_worker.js", { type: "module" });
    this.#isBusy = true;
    this.#worker.onmessage = ({ data }) => {
      this.#isBusy = false;
      onReply(data);
    };
    this.#worker.postMessage(request);
  }
}
