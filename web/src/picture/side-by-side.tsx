// Two runs on the same arrivals, each under its algorithm's name.
import type { ComponentChildren } from "preact";
import { algorithmInfo } from "../state/scene.js";
import { count } from "../text/format.js";
import { lostBy } from "./instance-picture.js";
import { PictureOf, type PictureOfProps, type PictureTask } from "./picture-of.js";

function Title({ task: { shown } }: { task: PictureTask }) {
  if (!shown) return <figcaption>&nbsp;</figcaption>;
  const lost = Number(lostBy(shown.value).toFixed(1));
  return (
    <figcaption data-stale={shown.stale ? "" : undefined}>
      <b>{algorithmInfo(shown.input.shown).name}</b> loses {count(lost, "item")}
    </figcaption>
  );
}

interface Props extends PictureOfProps {
  other: PictureTask;
  /** What stands under the first picture, and under the second. */
  under?: [ComponentChildren, ComponentChildren];
}

/** The outlines are drawn on the first picture only, since they are about its run. */
export function SideBySide({ other, under, ...first }: Props) {
  const { height, step, onStep } = first;
  return (
    <div class="side-by-side">
      <figure>
        <Title task={first.task} />
        <PictureOf {...first} />
        {under?.[0]}
      </figure>
      <figure>
        <Title task={other} />
        <PictureOf task={other} height={height} step={step} onStep={onStep} />
        {under?.[1]}
      </figure>
    </div>
  );
}
