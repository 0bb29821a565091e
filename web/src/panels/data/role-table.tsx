// The first rows of the user's table, with a role above each column that the user can change.
import type { FileInfo } from "../../../../wasm/src/page.js";
import { shorten } from "../../text/format.js";
import { Scroller } from "../../ui/scroller.js";
import type { Choices } from "../../worker/read.js";
import { choose, type MappingProps } from "./draft.js";

type Layout = Required<Choices>["layout"];
type Attribute = "class" | "capacity" | "time" | "count";
/** A column of items has its layout as its role, so that choosing the role chooses the layout. */
type Role = "" | "name" | "rest" | Layout | Attribute;

const keyOf = (at: number) => `column ${at + 1}`;
const nameColumns = ({ roles }: FileInfo) =>
  roles.flatMap((role, at) => (role === "agent" ? at : []));

function roleOf({ info, mapping }: MappingProps, at: number): Role {
  const role = info.roles[at] ?? "";
  if (role === "agent") return at === nameColumns(info)[0] ? "name" : "rest";
  return role === "item" ? (mapping.layout ?? "edges") : role;
}

/** The present reading as choices, so that a change to one column leaves the others as they are. */
export const settledColumns = ({ layout, agentColumn, itemColumn, swap }: Choices): Choices => ({
  layout,
  agentColumn,
  itemColumn,
  swap,
});

function setRole(props: MappingProps, at: number, role: Role): void {
  const { info, mapping } = props;
  const [key, before] = [keyOf(at), roleOf(props, at)];
  const patch = settledColumns(mapping);
  const without = (list: Choices["itemColumn"] = []) =>
    [list].flat().filter((name) => ![key, info.columns[at], `${key}..${key}`].includes(name));
  const names = role === "name" ? [] : nameColumns(info).filter((other) => other !== at);
  if (role === "name" || role === "rest") names.push(at);
  patch.agentColumn = names.map(keyOf).join("+");
  patch.itemColumn = without(mapping.itemColumn);
  // Ignoring a column also takes it out of a range of columns.
  patch.ignoreColumn = without(mapping.ignoreColumn).concat(role ? [] : key);
  if (role === "edges" || role === "lists" || role === "matrix") {
    patch.layout = role;
    // A range of one column says that it holds items even while no column names the rows.
    patch.itemColumn = role === "edges" ? [key] : [...patch.itemColumn, `${key}..${key}`];
    if (role !== "lists") patch.split = undefined;
  }
  for (const attribute of ["class", "capacity", "time", "count"] as const) {
    if (attribute === role) patch[`${attribute}Column`] = key;
    else if (attribute === before) patch[`${attribute}Column`] = "";
  }
  if (role === "class") patch.deal = undefined;
  if (role === "capacity" || role === "count") patch[role] = undefined;
  choose(patch);
}

function rolesFor({ swap, classes, classesSheet, items, itemsSheet }: Choices): [Role, string][] {
  const roles: [Role, string | false][] = [
    ["name", swap ? "Item’s name" : "Name"],
    ["rest", "Rest of name"],
    ["lists", swap ? "Liked by" : "Choice"],
    ["edges", swap ? "Agent, one a row" : "Item, one a row"],
    ["matrix", swap ? "Agent in heading" : "Item in heading"],
    // Once there is a second table, these come from its columns.
    ["class", !(classes ?? classesSheet) && "Class"],
    ["capacity", !(classes ?? classesSheet) && "Capacity"],
    ["count", !(items ?? itemsSheet) && "Copies"],
    ["time", "Time"],
  ];
  return roles.flatMap(([role, text]) => (text ? [[role, text]] : []));
}

export function RoleTable(props: MappingProps) {
  const { info, mapping } = props;
  const { columns, rows } = info;
  const roles = columns.map((_, at) => roleOf(props, at));
  const fieldOf = (text = "") => text.split(/[<>!=]/)[0];
  const scored = fieldOf(mapping.prefer || mapping.preferHigh || mapping.preferLow);
  const unusedText = (name: string) => {
    if (name === scored) return "Score";
    return mapping.where?.some((text) => fieldOf(text) === name) ? "In a condition" : "Ignored";
  };
  const offered = rolesFor(mapping);
  const classOf = (at: number) =>
    roles[at] || unusedText(columns[at]) !== "Ignored" ? "" : "ignored";
  return (
    <div class="data-table">
      <p class="hint">
        These are your first rows. Check the role above each column, and change any that is wrong.
      </p>
      <Scroller label="The first rows of the table">
        <table class="sheet">
          <tr class="roles">
            {columns.map((name, at) => (
              <td key={at} class={classOf(at)}>
                <select
                  aria-label={`Role of ${name}`}
                  value={roles[at]}
                  onChange={(event) => setRole(props, at, event.currentTarget.value as Role)}
                >
                  {offered.map(([role, text]) => (
                    <option key={role} value={role}>
                      {text}
                    </option>
                  ))}
                  {roles[at] === "class" && !offered.some(([role]) => role === "class") && (
                    <option value="class">Class</option>
                  )}
                  <option value="">{unusedText(name)}</option>
                </select>
              </td>
            ))}
          </tr>
          <tr>
            {columns.map((name, at) => (
              <th key={at} scope="col" class={classOf(at)} title={name}>
                {shorten(name, 28)}
              </th>
            ))}
          </tr>
          {rows.map((cells, row) => (
            <tr key={row}>
              {columns.map((_, at) => (
                <td key={at} class={classOf(at)}>
                  {shorten(cells[at] ?? "", 28)}
                </td>
              ))}
            </tr>
          ))}
        </table>
      </Scroller>
    </div>
  );
}
