// The commands that write and read links. Neither runs a rule.

import { ClassmatchError, within } from "../common/error.js";
import type { Engine } from "../engine/engine.js";
import { linkBytesLimit, pack, packRule, unpackRule } from "../link/data.js";
import { readLink, safeLinkLength, withoutFragment, writeLink } from "../link/link.js";
import { openSource, type SourceFlags, withoutRule } from "./source.js";
import { print, printData, warn } from "./text.js";

export async function printLink(
  engine: Engine,
  source: string | undefined,
  flags: SourceFlags & { base: string },
): Promise<void> {
  const { catalogue } = engine;
  const { input, settings, rule, scene } = await openSource(engine, source, flags);
  const loaded = engine.open(input, withoutRule(settings, catalogue));
  if ("family" in input) {
    scene.source = { params: {}, ...input };
  } else if (!("example" in scene.source)) {
    const { data, size } = pack(loaded.instance());
    if (size > linkBytesLimit) {
      throw new ClassmatchError(`a link holds at most ${linkBytesLimit / 1e6} MB; share the file`);
    }
    scene.source = { data };
  }
  if (rule) {
    const packed = packRule(rule.source);
    within(rule.path, () => unpackRule(packed)); // This refuses a rule that is too long for the page.
    scene.rule = packed;
  }
  const link = withoutFragment(flags.base) + writeLink({ ...scene, ...settings }, catalogue);
  await print(`${link}\n`);
  if (/^(file:|https?:\/\/(localhost|127\.))/.test(link)) {
    warn("This link works on this machine only; publish the page and pass --base.\n");
  }
  if (link.length > safeLinkLength) {
    warn(`It has ${link.length} characters, which chat programs may cut; share the file.\n`);
  }
}

export function printCode({ catalogue }: Engine, link: string): Promise<void> {
  return within("the link", () => {
    const { rule } = readLink(link, catalogue);
    if (rule === null) throw new ClassmatchError("it holds no rule");
    return printData(unpackRule(rule));
  });
}
