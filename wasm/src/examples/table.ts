// The real examples that a link can name. Their data is apart, so that only a worker carries it.
export const examples = {
  flights: {
    name: "US flights, early 2001",
    lookFor:
      "Real flights between regions, in order of departure. Each needs a pool from either end. The crews, twelve an airport, are made up; the regions are the classes.",
    credit: "US Bureau of Transportation Statistics and FAA, through vega-datasets",
  },
};

export type ExampleId = keyof typeof examples;
