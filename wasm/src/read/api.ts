// `cm.read`.
import type { Limits } from "../core/bindings.js";
import { ClassmatchError, quote } from "../error.js";
import { toInstance } from "../instance/dataset.js";
import type { Instance } from "../types.js";
import type { Mapping } from "./mapping.js";
import { readFile } from "./read.js";
import { Reading } from "./reading.js";

/** The instance in a file of any known format. Show the `notes`: they say what was assumed. */
export type Read = (
  content: Uint8Array | ArrayBuffer | string,
  mapping?: Mapping,
) => { instance: Instance; notes: string[] };

export const createRead =
  (limits: Limits): Read =>
  (content, mapping) => {
    if (typeof content === "string" && /^[^\n\r\t,;]{1,999}\.[a-z]{2,4}$/i.test(content)) {
      throw new ClassmatchError(
        `read takes a file's content, not a path such as ${quote(content)}`,
      );
    }
    const reading = new Reading(limits, mapping);
    return {
      instance: toInstance(readFile(content, reading)) as Instance,
      notes: reading.survey.notes,
    };
  };
