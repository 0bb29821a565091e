// The control that says where the scores of the likes come from.
import { choose, type MappingProps } from "./draft.js";
import { type Options, Select, TextField } from "./select.js";

type Kind = "preferLow" | "preferHigh" | "prefer";

const kinds: Options = [
  ["preferLow", "A lower number is better"],
  ["preferHigh", "A higher number is better"],
  ["prefer", "Words, from best to worst"],
];

export function Scores({ info, mapping }: MappingProps) {
  const kind = (["prefer", "preferHigh", "preferLow"] as const).find((name) => mapping[name]);
  const [field = "", words = ""] = (kind ? `${mapping[kind]}` : "").split(/=(.*)/s);
  const valuesOf = (name: string) =>
    info.fields.find(([other]) => other === name)?.[1].filter(Boolean) ?? [];
  const set = (to: Kind, name: string, list = valuesOf(name).join(",")) =>
    choose({
      prefer: "",
      preferHigh: undefined,
      preferLow: undefined,
      ...(name && { [to]: to === "prefer" ? `${name}=${list}` : name }),
    });
  const likeliestKind = (name: string): Kind => {
    if (valuesOf(name).some((value) => /\p{L}{3}/u.test(value))) return "prefer";
    return /rank|choice|priorit/i.test(name) ? "preferLow" : "preferHigh";
  };
  const fields = info.fields.filter(([name]) => !info.roles[info.columns.indexOf(name)]);
  const textOf = (name: string) =>
    ({ rank: "Rank of the choice", value: "Value in the cell" })[name];
  return (
    <>
      <Select
        name="prefer"
        value={field}
        options={[
          ["", "All likes are equal"],
          ...fields.map(([name]): Options[0] => [name, textOf(name) ?? name]),
        ]}
        onChange={(name) => set(likeliestKind(name), name)}
      />
      {kind && field !== "rank" && (
        <div class="detail">
          <Select
            name="prefer"
            detail="Which scores are better"
            value={kind}
            options={kinds}
            onChange={(to) => set(to as Kind, field)}
          />
          {kind === "prefer" && (
            <TextField
              label="The words that are likes, from best to worst, with commas between them"
              value={words}
              onChange={(list) => set(kind, field, list || undefined)}
            />
          )}
        </div>
      )}
    </>
  );
}
