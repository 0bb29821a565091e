import { useMemo, useState } from "preact/hooks";
import type { Part } from "../../../wasm/src/page.js";
import { withoutFragment } from "../../../wasm/src/page.js";
import { openExercise } from "../panels/exercises/exercises.js";
import { panels } from "../panels/panels.js";
import { pageWith } from "../state/saved-page.js";
import { fragmentOf, scene } from "../state/scene.js";
import { Check } from "../ui/choice.js";
import { NumberField } from "../ui/number-field.js";
import { useSize } from "../ui/use-size.js";
import { Caveats, Copyable, ownAddress } from "./copyable.js";

const previewWidth = 700;
const controls: { id: Part; title: string }[] = [
  { id: "picture", title: "Picture of the instance" },
  { id: "plot", title: "Plot" },
  { id: "gamma", title: "Slider for γ" },
  { id: "readouts", title: "Figures" },
  { id: "instance", title: "Instance picker" },
  { id: "algorithm", title: "Algorithm picker" },
];

/** The snippet is a plain iframe, because Canvas removes scripts. Quarto needs data-external. */
function snippet(address: string, height: number): string {
  const source = address.replace(/[&"<>]/g, (sign) =>
    sign === "&" ? "&amp;" : encodeURIComponent(sign),
  );
  const title = "The price of fairness in online matching";
  return `<iframe src="${source}" title="${title}" width="100%" height="${height}" style="border:0" loading="lazy" data-external="1"></iframe>`;
}

/** People leave out https://, and a frame would then look for the page inside its host. */
function absolute(typed: string): string {
  const address = withoutFragment(typed.trim());
  const startsWithHost = /^[\w-]+(\.[\w-]+)*\.(?!html?\b)[a-z]+(:\d+)?(\/|$)/i.test(address);
  return startsWithHost ? `https://${address}` : address;
}

/** The height that the chosen parts need. Most hosts never resize a frame, so it must be right. */
function heightFor(show: readonly Part[]): number {
  const stage = show.includes("plot") || show.includes("readouts");
  const panel = panels.some(({ id }) => show.includes(id));
  const picture = show.includes("picture") ? 190 : 0;
  return (stage ? 500 : 130) + picture + (show.includes("run") ? 545 : panel ? 440 : 0);
}

export function EmbedDialog() {
  const { panel } = scene.value;
  const exercise = openExercise();
  const [show, setShow] = useState<Part[]>(
    exercise
      ? (exercise.show.split(",") as Part[])
      : ["plot", "gamma", "readouts", ...(panel === "none" ? [] : [panel])],
  );
  const [base, setBase] = useState(ownAddress);
  const [chosenHeight, setHeight] = useState<number>();
  const height = chosenHeight ?? heightFor(show) + (exercise ? 120 : 0);
  const fragment = fragmentOf({ ...scene.value, embed: true, show, tour: 0 });
  const address = absolute(base) + fragment;
  const preview = useMemo(() => pageWith(fragment), [fragment]);
  const room = useSize();
  const scale = Math.min((room.width - 1) / previewWidth, 480 / height);
  const checks = (legend: string, parts: readonly { id: Part; title: string }[]) => (
    <fieldset>
      <legend>{legend}</legend>
      {parts.map(({ id, title }) => (
        <Check
          key={id}
          label={title}
          checked={show.includes(id)}
          onChange={(on) => setShow(on ? [...show, id] : show.filter((other) => other !== id))}
        />
      ))}
    </fieldset>
  );
  return (
    <div class="columns embedding">
      <div class="stack">
        <p class="hint">
          Choose what to show, and paste the snippet into the HTML of a course page or a slide.
        </p>
        {checks("Main parts", controls)}
        {checks("Tabs", panels)}
        <label class="stack">
          <b>Where the playground is published</b>
          <input type="url" value={base} onInput={(event) => setBase(event.currentTarget.value)} />
        </label>
        <p class="actions">
          Height{" "}
          <NumberField
            name="height"
            label="Height in pixels"
            value={height}
            min={100}
            max={3000}
            whole
            onChange={setHeight}
          />{" "}
          pixels
        </p>
        <Copyable label="Snippet" text={snippet(address, height)} rows={3} />
        <Caveats link={address} />
      </div>
      <div ref={room.ref} class="preview" style={{ height: `${height * scale}px` }}>
        <iframe
          title="Preview"
          srcdoc={preview}
          sandbox="allow-scripts"
          width={previewWidth}
          height={height}
          style={{ scale: `${scale}` }}
        />
      </div>
    </div>
  );
}
