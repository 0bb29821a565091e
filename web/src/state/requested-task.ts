// A search runs because the reader asked for it, and not because the scene is as it is.
import { effect, signal } from "@preact/signals";
import { type Run, Task } from "../compute/task.js";

export class RequestedTask<Order extends object, Value> extends Task<{ order: Order }, Value> {
  readonly #order;

  /** Once an order no longer `stands` it is forgotten, so a return to its scene starts nothing. */
  constructor(
    name: string,
    private readonly stands: (order: Order) => boolean,
    work: (order: Order, run: Run<Value>) => Promise<void>,
  ) {
    const order = signal<Order | undefined>(undefined);
    super(
      name,
      () => (order.value && stands(order.value) ? { order: order.value } : undefined),
      (input, run) => work(input.order, run),
    );
    this.#order = order;
  }

  start(order: Order): void {
    this.#order.value = order;
  }

  override follow(fail: (error: unknown) => void): () => void {
    const unfollow = super.follow(fail);
    const dispose = effect(() => {
      if (this.#order.value && !this.stands(this.#order.value)) this.#order.value = undefined;
    });
    return () => {
      dispose();
      unfollow();
    };
  }
}
