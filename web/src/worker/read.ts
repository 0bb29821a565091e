// Reads a user's file in a worker. The page gets a small preview, and the instance only packed.
import {
  ClassmatchError,
  checkFileSize,
  type Dataset,
  type Limits,
  type Mapping,
  pack,
  Reading,
  readFile,
  type Survey,
  toInstance,
} from "../../../wasm/src/page.js";
import { labels } from "../text/import-labels.js";

export type Choices = Omit<Mapping, "classes" | "items"> & { classes?: File; items?: File };

export interface Request {
  file: File;
  choices: Choices;
  /** Packing takes longer than reading, so it is done only for a file that will be run. */
  run: "no" | "if plain" | "yes";
}

export interface Outcome {
  survey: Survey;
  /** Why the file was refused. */
  problem?: string;
  summary?: ReturnType<typeof summarise>;
  source?: ReturnType<typeof pack>;
}

const shown = 6;
const lineLength = 45;

function summarise({ graph, names }: Dataset) {
  const { offsets, likers, counts, classSizes } = graph;
  const likersOf = (item: number) => likers.subarray(offsets[item], offsets[item + 1]);
  // JSON may repeat a like, which counts once.
  const lastLiked = new Int32Array(names.agents.length).fill(-1);
  let likes = 0;
  for (let item = 0; item < counts.length; item++) {
    for (let at = offsets[item]; at < offsets[item + 1]; at++) {
      if (lastLiked[likers[at]] !== item) likes += counts[item];
      lastLiked[likers[at]] = item;
    }
  }
  return {
    agents: names.agents.length,
    items: counts.reduce((sum, count) => sum + count, 0),
    likes,
    classes: names.classes.map((name, i) => ({ name, size: classSizes[i] })),
    first: Array.from(counts.subarray(0, shown - 1), (_, item) => {
      const agents = [...new Set(likersOf(item))];
      const likedBy = agents.slice(0, shown).map((agent) => names.agents[agent]);
      while (likedBy.length > 1 && likedBy.join(", ").length > lineLength) likedBy.pop();
      return {
        name: names.items[item] ?? `item ${item + 1}`,
        likedBy,
        more: agents.length - likedBy.length,
      };
    }),
  };
}

async function bytesOf(file: File, subject: string): Promise<Uint8Array> {
  checkFileSize(file.size, `${subject} is larger`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new ClassmatchError(`${subject} is a folder, or has changed; choose it again`);
  });
  return new Uint8Array(buffer);
}

export async function read(
  { file, choices, run }: Request,
  limits: Limits,
  progress: (done: number) => void,
): Promise<Outcome> {
  const bytes = await bytesOf(file, "it");
  const classes = choices.classes && (await bytesOf(choices.classes, "the table of classes"));
  const items = choices.items && (await bytesOf(choices.items, "the table of items"));
  let reported = 0;
  const reading = new Reading(
    limits,
    { ...choices, classes, items },
    {
      name: (choice) => `“${labels[choice]}”`,
      progress(done) {
        if (done < reported + 0.02) return;
        reported = done;
        progress(done);
      },
    },
  );
  const { survey } = reading;
  try {
    const dataset = readFile(bytes, reading);
    const summary = summarise(dataset);
    if (run === "no" || (run === "if plain" && survey.notes.length > 0)) return { survey, summary };
    progress(1);
    return { survey, summary, source: pack(toInstance(dataset)) };
  } catch (error) {
    if (!(error instanceof ClassmatchError)) throw error;
    return { survey, problem: error.message };
  }
}
