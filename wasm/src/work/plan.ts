// Long work is described once, as a plan: a generator that yields batches of steps and is given
// their results. A plan never calls the core, so it can run on a thread that must stay responsive.
// The steps are plain data, so any thread can run them.

/** A call of a function in a table of steps. See steps.ts. */
export interface Step<Result = unknown> {
  name: string;
  args: unknown[];
  /** This is never set. It only carries the type of the result. */
  result?: Result;
}

/** `Partial` is the type of the results that the plan shows before it has finished. */
export type Plan<Result = unknown, Partial = never> = Generator<Batch<Partial>, Result, unknown[]>;

export type Work<Result = unknown> = Step<Result> | Plan<Result, unknown>;

/** How far a plan has come when it starts a batch. */
export interface Status<Partial> {
  /** The part of the plan that is done, from 0 to 1. If it is left out, it stays as it was. */
  progress?: number;
  /** The part that will be done after the batch. Progress moves towards it as the steps run. */
  progressAfter?: number;
  partial?: Partial;
}

export interface Batch<Partial> extends Status<Partial> {
  work: readonly Work[];
}

export const isStep = <Result>(work: Work<Result>): work is Step<Result> => "name" in work;

/** In a plan, `yield* all(…)` runs steps or plans side by side and gives their results in order. */
export function* all<Result, Partial = never>(
  work: readonly Work<Result>[],
  status: Status<Partial> = {},
): Plan<Result[], Partial> {
  return (yield { work, ...status }) as Result[];
}

/** In a plan, `yield* one(…)` runs one step or plan and gives its result. */
export function* one<Result, Partial = never>(
  work: Work<Result>,
  status: Status<Partial> = {},
): Plan<Result, Partial> {
  return (yield* all([work], status))[0];
}

type Table = Record<string, (context: never, ...args: never[]) => unknown>;
type Arguments<Call> = Call extends (context: never, ...args: infer Rest) => unknown ? Rest : never;

/**
 * Returns a function that makes typed steps for a table. It needs only the table's type, so the
 * page can bundle a plan without the code of its steps.
 */
export const stepsOf =
  <Steps extends Table>() =>
  <Name extends keyof Steps & string>(
    name: Name,
    ...args: Arguments<Steps[Name]>
  ): Step<ReturnType<Steps[Name]>> => ({ name, args });
