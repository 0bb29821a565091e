import type { Instance } from "../model/types.js";
import { clubs } from "./clubs.js";
import data from "./flights.json" with { type: "json" };
import type { ExampleId } from "./table.js";

/** Every airport has the same number of crews, so that the busy ones run out. */
const crews = 12;
const crewsAt = (airport: string) => Array.from({ length: crews }, (_, n) => `${airport} ${n + 1}`);

const flights = (): Instance => ({
  classes: Object.entries(data.regions).map(([name, airports]) => ({
    name,
    agents: airports.flatMap(crewsAt),
  })),
  items: Object.entries(data.days).flatMap(([day, routes]) =>
    routes
      .split(" ")
      .map((route) => ({ name: `${route} ${day}`, likedBy: route.split("-").flatMap(crewsAt) })),
  ),
});

export const exampleInstances: Record<ExampleId, () => Instance> = { flights, clubs };
