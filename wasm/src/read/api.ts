// The function `cm.read` of the public interface.
import { ClassmatchError, quote } from "../common/error.js";
import type { Limits } from "../core/bindings.js";
import { toInstance } from "../instance/dataset.js";
import type { Agent, Instance } from "../model/types.js";
import type { Mapping } from "./mapping.js";
import { readFile } from "./read.js";
import { Reading } from "./reading.js";

type Content = Uint8Array | ArrayBuffer | string;

interface Result<Member extends Agent> {
  instance: Instance<Member>;
  /** What was assumed, or looks wrong. A tidy file has none. */
  notes: string[];
  /** Two lines that say how the file was read. */
  reading: string[];
  /** The given options with all that was guessed. They read the same file again with no guessing. */
  mapping: Mapping;
}

/** The instance in a file of any known format. Show the `reading` and the `notes`. */
export interface Read {
  (
    content: Content,
    mapping: Mapping & ({ capacity: number } | { capacityColumn: string }),
  ): Result<Agent>;
  /** Instance JSON may hold capacities too; `read<Agent>` says so. */
  <Member extends Agent = string>(content: Content, mapping?: Mapping): Result<Member>;
}

export const createRead = (limits: Limits) =>
  ((content: Content, mapping?: Mapping): Result<Agent> => {
    if (typeof content === "string" && /^[^\n\r\t,;]{1,999}\.[a-z]{2,4}$/i.test(content)) {
      throw new ClassmatchError(
        `read takes a file's content, not a path such as ${quote(content)}`,
      );
    }
    const reading = new Reading(limits, mapping);
    const instance = toInstance(readFile(content, reading));
    const { notes, summary } = reading.info;
    return { instance, notes, reading: summary, mapping: reading.mapping };
  }) as Read;
