// The examples that a link can name. Their data is in other files, so that only a worker carries it.
export type ExampleId = "flights" | "clubs";

interface Example {
  name: string;
  lookFor: string;
  /** The source of real data. An example without one is invented. */
  credit?: string;
}

export const examples: Record<ExampleId, Example> = {
  flights: {
    name: "US flights, early 2001",
    lookFor:
      "These are real flights between regions, in order of departure. Each needs a crew from either end. The crews, twelve at each airport, are invented, and the regions are the classes.",
    credit: "US Bureau of Transportation Statistics and FAA, through vega-datasets",
  },
  clubs: {
    name: "School clubs (invented)",
    lookFor:
      "Thirty invented students rank up to three of six clubs. The students are the agents, the places in the clubs are the items, and the school years are the classes.",
  },
};
