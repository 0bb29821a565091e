// Reads a user's file in a worker. The page gets a small description, and the instance only packed.
import {
  ClassmatchError,
  checkFileSize,
  type Dataset,
  type FileInfo,
  type Limits,
  type Mapping,
  pack,
  Reading,
  readFile,
  toInstance,
} from "../../../wasm/src/page.js";
import { nameInMessage } from "../text/import-labels.js";

export type Choices = Omit<Mapping, "classes" | "items"> & { classes?: File; items?: File };

export interface Request {
  file: File;
  choices: Choices;
  /** With "if plain", the file is run only if its reading has no notes. */
  run: "no" | "if plain" | "yes";
}

export interface Outcome {
  info: FileInfo;
  /** Why the file was refused. */
  problem?: string;
  sizes?: ReturnType<typeof sizesOf>;
  /** Packing takes longer than reading, so a large instance is packed only when it will be run. */
  source?: ReturnType<typeof pack>;
  isToRun?: boolean;
}

/** An instance with more likes, agents and items than this is not drawn in the preview. */
const largestDrawn = 200_000;

const sizesOf = ({ graph, names }: Dataset) => ({
  agents: names.agents.length,
  items: graph.counts.length,
  copies: graph.counts.reduce((sum, count) => sum + count, 0),
  classes: names.classes.map((name, i) => ({ name, size: graph.classSizes[i] })),
  isDistinct: graph.distinct !== undefined,
});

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
      name: nameInMessage,
      distinct: true,
      fileNames: { classes: choices.classes?.name, items: choices.items?.name },
      progress(done) {
        if (done < reported + 0.02) return;
        reported = done;
        progress(done);
      },
    },
  );
  const { info } = reading;
  try {
    const dataset = readFile(bytes, reading);
    const sizes = sizesOf(dataset);
    const isToRun = run === "yes" || (run === "if plain" && info.notes.length === 0);
    if (!isToRun && info.likes + sizes.agents + sizes.copies > largestDrawn) return { info, sizes };
    progress(1);
    return { info, sizes, source: pack(toInstance(dataset)), isToRun };
  } catch (error) {
    if (!(error instanceof ClassmatchError)) throw error;
    return { info, problem: error.message };
  }
}
