import type { Order } from "../../../wasm/src/page.js";

export const orderNames: Record<Order, string> = {
  given: "as given",
  shuffled: "shuffled",
  iid: "drawn at random",
};
