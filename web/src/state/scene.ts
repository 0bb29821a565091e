// The scene, kept in step with the address.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import {
  type AlgorithmInfo,
  type Catalogue,
  defaultScene,
  followsGamma,
  linkBytesLimit,
  readLink,
  ruleId,
  type Scene,
  settingsOf,
  unpackRule,
  writeLink,
} from "../../../wasm/src/page.js";
import type { Job } from "../worker/job.js";
import { dropPendingAddress, flushAddress, pushAddress, replaceAddress } from "./address.js";
import { endGesture, followKeys, isDragging, noteChange } from "./gesture.js";
import { complain, notice } from "./notice.js";
import { savedFragment } from "./saved-page.js";

/** Browsers refuse addresses not much longer than this. */
const longestData = 1_000_000;

// Both are set by followAddress, before anything is drawn or computed.
export let catalogue: Catalogue;
export const scene = signal(undefined as unknown as Scene);

const parts = new Map<keyof Scene, ReadonlySignal<unknown>>();

/** Reads one field of the scene, so that the caller is not drawn again when another field changes. */
export function sceneField<Name extends keyof Scene>(name: Name): Scene[Name] {
  if (!parts.has(name))
    parts.set(
      name,
      computed(() => scene.value[name]),
    );
  return parts.get(name)?.value as Scene[Name];
}

/** Only running a rule shows whether it splits items, makes random choices or reads γ. */
const ruleInfo: AlgorithmInfo = {
  id: ruleId,
  name: "Your rule",
  summary:
    "This is the code in the tab Write a rule. Nothing is proved about it, so it has no promise.",
  whole: false,
  randomized: false,
  usesGamma: true,
  certified: false,
  online: true,
  needsForecast: false,
  ours: false,
  guarantees: [],
};

export const algorithmInfo = (id: string) =>
  catalogue.algorithms.find((info) => info.id === id) ?? ruleInfo;

export const family = computed(() => {
  const { source } = scene.value;
  return "family" in source ? catalogue.families.find(({ id }) => id === source.family) : undefined;
});

/** Whether γ also sets the family's α, and so changes the instance. */
export const alphaFollows = computed(() => {
  const { source } = scene.value;
  return "family" in source && followsGamma(source, catalogue);
});

export const dialMatters = computed(
  () => algorithmInfo(sceneField("algorithm")).usesGamma || alphaFollows.value,
);

export const jobOf = (of: Scene): Job => ({
  source: of.source,
  ...settingsOf(of),
  rule: of.algorithm === ruleId ? (of.rule ?? "") : undefined,
});

export function fitsInLink(source: Job["source"]): boolean {
  return (
    !("data" in source) ||
    (source.data.length <= longestData && (source.size ?? 0) <= linkBytesLimit)
  );
}

export const fragmentOf = (of: Scene) =>
  writeLink(fitsInLink(of.source) ? of : { ...of, source: { data: "" } }, catalogue);

/** The scenes that are too large for an address are kept here, so that Back can return to them. */
const unlinked = new Map<string, Scene>();

function address(): string {
  const fragment = fragmentOf(scene.value);
  if (!fitsInLink(scene.value.source)) unlinked.set(fragment, scene.value);
  return fragment;
}

/** Changes the scene. Back undoes the `ongoing` changes and the one that ends them together. */
export function change(patch: Partial<Scene>, ongoing = false): void {
  const fields = Object.keys(patch) as (keyof Scene)[];
  const differs = fields.some((name) => scene.value[name] !== patch[name]);
  if (!differs && !isDragging()) return;
  const { continues, moreToCome } = noteChange(fields, ongoing);
  if (differs) {
    notice.value = "";
    scene.value = { ...scene.value, ...patch };
  }
  if (continues) replaceAddress(address(), moreToCome);
  else pushAddress(address());
}

/** The step at which a panel opens when it is clicked. A link without a step opens at the end. */
export const openingStep = (panel: Scene["panel"]): Scene["step"] =>
  panel === "run" ? 0 : panel === "envy" ? "worst" : null;

/** Shows another instance. The step and the pair of classes belonged to the old one, and are reset. */
export const showInstance = (source: Job["source"], patch: Partial<Scene> = {}) =>
  change({ source, step: openingStep(patch.panel ?? scene.value.panel), pair: null, ...patch });

/** Replaces a scene that failed with the last good one, or else with the default. */
export function fallBackTo(good?: Scene): void {
  const { embed, show } = scene.value;
  scene.value = good ?? { ...defaultScene(catalogue), embed, show };
  replaceAddress(address());
}

function readAddress(): void {
  dropPendingAddress();
  endGesture();
  try {
    const next =
      unlinked.get(location.hash) ?? readLink(location.hash || savedFragment(), catalogue);
    // This throws if the rule is damaged, so that the whole link is refused.
    if (next.rule !== null) unpackRule(next.rule);
    scene.value = next;
    notice.value = "";
  } catch (error) {
    complain("This link cannot be opened", error);
    if (/[#&]embed=1/.test(location.hash)) scene.value = { ...scene.value, embed: true };
  }
}

export function followAddress(loaded: Catalogue): void {
  catalogue = loaded;
  scene.value = defaultScene(catalogue);
  readAddress();
  if (!location.hash && fitsInLink(scene.value.source)) replaceAddress(address());
  followKeys(flushAddress);
  addEventListener("hashchange", readAddress);
}
