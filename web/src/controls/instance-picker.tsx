import { type ExampleId, examples } from "../../../wasm/src/page.js";
import { HowRead } from "../panels/data/how-read.js";
import { OpenFile } from "../panels/data/open-file.js";
import { catalogue, family, sceneField, showInstance } from "../state/scene.js";
import { OptionGroups } from "../ui/option-groups.js";
import { Term } from "../ui/term.js";
import { FamilyDescription, Parameters } from "./parameters.js";

const groups = {
  hard: "Built to be hard",
  adaptive: "Built against the chosen algorithm",
  typical: "Typical",
};

const sourceOf = (id: string) =>
  id in examples ? { example: id as ExampleId } : { family: id, params: {} };

export function InstancePicker() {
  const chosen = family.value;
  const source = sceneField("source");
  const example = "example" in source ? source.example : undefined;
  return (
    <div class="picker instance">
      <label for="instance">
        <Term>Instance</Term>
      </label>
      <OpenFile />
      <select
        id="instance"
        name="family"
        value={chosen?.id ?? example ?? ""}
        onChange={(event) => showInstance(sourceOf(event.currentTarget.value))}
      >
        {"data" in source && <option value="">{source.file ?? "Your own instance"}</option>}
        <OptionGroups groups={groups} rows={catalogue.families} groupOf={({ nature }) => nature} />
        <optgroup label="Examples">
          {Object.entries(examples).map(([id, { name }]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </optgroup>
      </select>
      {example && (
        <p class="hint">
          {examples[example].lookFor}
          {examples[example].credit && ` Data: ${examples[example].credit}.`}
        </p>
      )}
      {chosen && <FamilyDescription {...chosen} />}
      <HowRead />
      <Parameters />
    </div>
  );
}
