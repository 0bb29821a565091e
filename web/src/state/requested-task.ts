// A task that runs because the reader asked for it, and not whenever the scene changes.
import { effect, signal } from "@preact/signals";
import { type Run, Task } from "../compute/task.js";

export class RequestedTask<Request extends object, Value> extends Task<
  { request: Request },
  Value
> {
  readonly #request;

  /**
   * `applies` says whether a request still fits the scene. One that does not is forgotten, so going
   * back to its scene does not start it again.
   */
  constructor(
    name: string,
    private readonly applies: (request: Request) => boolean,
    work: (request: Request, run: Run<Value>) => Promise<void>,
  ) {
    const request = signal<Request | undefined>(undefined);
    super(
      name,
      () => (request.value && applies(request.value) ? { request: request.value } : undefined),
      (input, run) => work(input.request, run),
    );
    this.#request = request;
  }

  start(request: Request): void {
    this.#request.value = request;
  }

  override follow(fail: (error: unknown) => void): () => void {
    const unfollow = super.follow(fail);
    const dispose = effect(() => {
      const request = this.#request.value;
      if (request && !this.applies(request)) this.#request.value = undefined;
    });
    return () => {
      dispose();
      unfollow();
    };
  }
}
