import { submit } from "../compute/pool.js";
import { complain } from "../state/notice.js";
import { catalogue, family, showInstance } from "../state/scene.js";
import { Parameters } from "./parameters.js";

const groups = { hard: "Built to be hard", adaptive: "Fights back", typical: "Typical" };

async function openFile(input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  if (!file) return;
  try {
    showInstance(await submit((worker) => worker.read(file), { urgent: true }));
  } catch (error) {
    complain(`${file.name} cannot be read`, error);
  }
  input.value = "";
}

export function InstancePicker() {
  const chosen = family.value;
  return (
    <div class="picker instance">
      <label for="instance">Instance</label>
      <label class="file-link">
        Open a file…
        <input type="file" onChange={(event) => openFile(event.currentTarget)} />
      </label>
      <select
        id="instance"
        name="family"
        value={chosen?.id ?? ""}
        onChange={(event) => showInstance({ family: event.currentTarget.value, params: {} })}
      >
        {!chosen && <option value="">Your own instance</option>}
        {Object.entries(groups).map(([nature, label]) => (
          <optgroup key={nature} label={label}>
            {catalogue.families
              .filter((info) => info.nature === nature)
              .map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      {chosen && <p class="hint">{chosen.lookFor}</p>}
      <Parameters />
    </div>
  );
}
