// The description and the parameters of the chosen family.
import { effect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { FamilyInfo, Outline, ParameterInfo } from "../../../wasm/src/page.js";
import { type Highlight, highlight } from "../state/highlight.js";
import { result } from "../state/results.js";
import { family } from "../state/scene.js";
import { amount, count } from "../text/format.js";
import { WithTerms } from "../ui/term.js";
import type { Job } from "../worker/job.js";
import { OrderPicker } from "./order-picker.js";
import { activeParameter, Parameter } from "./parameter.js";

/** The arrivals of a phase. The outline leaves out empty phases, so the parameters give their order. */
function arrivalsOf(phase: string, { phases }: Outline): Highlight["arrivals"] {
  const names = family.value?.parameters.map((info) => info.phase) ?? [];
  const found = phases.findIndex(({ name }) => name === phase);
  if (found >= 0) return [phases[found - 1]?.end ?? 0, phases[found].end];
  const before = phases.findLast(({ name }) => names.indexOf(name) < names.indexOf(phase));
  return [before?.end ?? 0, before?.end ?? 0];
}

/** The part of the instance that a parameter changes, if it does not change all of it. */
function partOf(info: ParameterInfo, job: Job, outline: Outline): Highlight | undefined {
  const { size } = outline;
  // In a random order the phases are mixed, and so have no place in the picture.
  if (info.phase ? job.order !== "given" : info.classes === "all") return undefined;
  const k = size.classes;
  const largeFirst = "family" in job.source && job.source.params.front === 1;
  const classes: Record<ParameterInfo["classes"], Highlight["classes"]> = {
    all: [0, k],
    small: largeFirst ? [1, k] : [0, k - 1],
    large: largeFirst ? [0, 1] : [k - 1, k],
  };
  return {
    arrivals: info.phase ? arrivalsOf(info.phase, outline) : [0, size.items],
    classes: classes[info.classes],
  };
}

function followActiveParameter(): () => void {
  const dispose = effect(() => {
    const info = activeParameter.value;
    const measured = info && family.value?.parameters.includes(info) && result.shown?.value;
    highlight.value = measured ? partOf(info, measured.job, measured.outline) : undefined;
  });
  return () => {
    dispose();
    highlight.value = undefined;
  };
}

/** Says what the class sizes add up to, which the sliders alone do not show. */
function ClassSizes() {
  const { shown } = result;
  const sizes = [...(shown?.value.outline.classSizes ?? [])];
  const large = Math.max(...sizes);
  const small = Math.min(...sizes);
  const isSmall = (size: number) => size === small;
  const smallClasses = sizes.filter(isSmall).length;
  return (
    <p class="hint class-sizes" data-stale={shown?.stale ? "" : undefined}>
      {shown &&
        (smallClasses === sizes.length - 1
          ? `${count(smallClasses, "class", "classes")} of ${count(small, "agent")}, and one of ${amount(large)}`
          : `Classes of ${small === large ? "" : `${amount(small)} to `}${count(large, "agent")}`)}
    </p>
  );
}

/**
 * While a parameter is in use, its help takes the place of the description. All the texts lie on top
 * of each other, so that the sliders below them never move.
 */
export function FamilyDescription({ lookFor, parameters }: FamilyInfo) {
  const ungrouped = parameters.filter(({ group }) => !group);
  const active = ungrouped.find((info) => info === activeParameter.value);
  return (
    <div class="hint description">
      <p class={active && "covered"}>
        <WithTerms>{lookFor}</WithTerms>
      </p>
      {ungrouped.map((info) => (
        <p key={info.id} class={info === active ? "help" : "covered"}>
          {info.help}
        </p>
      ))}
    </div>
  );
}

export function Parameters() {
  useLayoutEffect(followActiveParameter, []);
  const parameters = family.value?.parameters ?? [];
  const groups = [...new Set(parameters.map(({ group }) => group))];
  const controlsOf = (name: string) =>
    parameters
      .filter(({ group }) => group === name)
      .map((info) => <Parameter key={info.id} info={info} />);
  return (
    <div class="parameters">
      {groups.map((name, n) =>
        name ? (
          <details key={name} name="parameters" open={n === 0}>
            <summary>{name}</summary>
            {controlsOf(name)}
          </details>
        ) : (
          controlsOf(name)
        ),
      )}
      {parameters.some(({ classes }) => classes === "small") && <ClassSizes />}
      <OrderPicker />
    </div>
  );
}
