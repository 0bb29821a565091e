import type { Order } from "../../../wasm/src/page.js";
import { change, sceneField } from "../state/scene.js";
import { orderNames } from "../text/orders.js";

export function OrderPicker() {
  return (
    <div class="parameter order">
      <label for="order">items arrive</label>
      <select
        id="order"
        name="order"
        title="Shuffled items arrive once each, in a new order in every trial. Items drawn at random (i.i.d.) may arrive several times, or never."
        value={sceneField("order")}
        onChange={(event) => change({ order: event.currentTarget.value as Order })}
      >
        {Object.entries(orderNames).map(([order, name]) => (
          <option key={order} value={order}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
