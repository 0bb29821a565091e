interface Props<Row> {
  /** The label of each group, in order. */
  groups: Record<string, string>;
  rows: readonly Row[];
  groupOf(row: Row): string;
}

export function OptionGroups<Row extends { id: string; name: string }>({
  groups,
  rows,
  groupOf,
}: Props<Row>) {
  return (
    <>
      {Object.entries(groups).map(([group, label]) => (
        <optgroup key={group} label={label}>
          {rows
            .filter((row) => groupOf(row) === group)
            .map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
        </optgroup>
      ))}
    </>
  );
}
