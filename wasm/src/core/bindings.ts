// The shape of wasm/bindings, as TypeScript sees it.
import type { Guarantee, Options, Phase, Report } from "../types.js";

export type Settings = Required<Options>;

export interface AlgorithmInfo {
  id: string;
  name: string;
  summary: string;
  kind: "divisible" | "whole" | "randomized";
  usesGamma: boolean;
  /** At γ = 0, 0.01, …, 1. */
  guarantees: Guarantee[];
}

export interface ParameterInfo {
  id: string;
  label: string;
  min: number;
  max: number;
  /** Absent if it follows γ. */
  default?: number;
  whole: boolean;
  /** Where a slider should end. */
  comfortable: number;
}

export interface FamilyInfo {
  id: string;
  name: string;
  lookFor: string;
  nature: "typical" | "hard" | "adaptive";
  parameters: ParameterInfo[];
}

export type Limits = Record<"agents" | "classes" | "arrivals" | "storedLikes" | "trials", number>;

export interface Catalogue {
  algorithms: AlgorithmInfo[];
  families: FamilyInfo[];
  /** The price of fairness and the earlier bound, at α = 0, 0.01, …, 1. */
  bound: number[];
  olderBound: number[];
  defaults: Settings;
  limits: Limits;
}

/** An instance without names. Item n is liked by `likers[offsets[n]]` up to `offsets[n + 1]`. */
export interface Graph {
  classSizes: Uint32Array;
  offsets: Uint32Array;
  likers: Uint32Array;
  counts: Uint32Array;
  phases: readonly Phase[];
}

export interface Outline extends Pick<Graph, "classSizes" | "phases"> {
  size: Report["size"];
  storedLikes: number;
}

export type RawEnvy = Record<"arrival" | "envious" | "envied", number> | null;

type Scalars = "trials" | "usw" | "opt" | "uswRatio" | "cef" | "worstCef" | "worstCefExact";

export interface RawReport
  extends Pick<Report, Scalars | "cef1" | "cprop" | "guarantee" | "intervals"> {
  loads: Float64Array;
  classValues: Float64Array;
  optimistic: Float64Array[];
  propShares: Float64Array;
  cefAt: RawEnvy;
  worstCefAt: RawEnvy;
}

export interface RawShares {
  agents: Uint32Array;
  amounts: Float64Array;
}

/** An object in WebAssembly memory. */
export interface Handle<Kind extends string> {
  readonly kind?: Kind;
  delete(): void;
}

type Subject = Handle<"subject">;
type Entries = [name: string, value: number][];

export interface Bindings {
  catalogue(): Catalogue;
  checkOptions(settings: Settings): void;
  checkFamily(family: string, parameters: Entries): void;
  memorySize(): number;

  openGraph(graph: Graph): Subject;
  openFamily(family: string, parameters: Entries, settings: Settings): Subject;
  outline(subject: Subject): Outline;
  graph(subject: Subject): Graph;

  report(subject: Subject, settings: Settings): RawReport;
  sample(subject: Subject, settings: Settings, first: number, count: number): Uint8Array;
  merge(
    subject: Subject,
    settings: Settings,
    tallies: Uint8Array[],
  ): { tally: Uint8Array; report: RawReport };
  assignment(subject: Subject, settings: Settings): RawShares[];

  openMatcher(classSizes: Uint32Array, settings: Settings): Handle<"matcher">;
  arrive(matcher: Handle<"matcher">, likers: number[]): RawShares;
}
