import { type LibraryFile, refusalAt } from "./cells.js";
import { attribute, type Group, items, unquoted } from "./syntax.js";

/** A table's value at an input's transition time and an output's load, all in the library's units. */
export type Table = (slew: number, load: number) => number;

/** Is linear between the points of each axis, and beyond its ends. */
export function readTable(file: LibraryFile, table: Group): Table {
  const name = unquoted(table.heading);
  const template = file.library.groups.find(
    ({ kind, heading }) => kind === "power_lut_template" && unquoted(heading) === name,
  );
  const axes = [1, 2, 3].flatMap((number) => {
    const variable = attribute(template, `variable_${number}`);
    const points = items(attribute(table, `index_${number}`) ?? attribute(template, `index_${number}`));
    return variable ? { variable, points: points.map(Number) } : [];
  });
  const values = items(attribute(table, "values")).map(Number);
  const size = axes.reduce((product, { points }) => product * points.length, 1);
  const rising = axes.every(({ points }) => points.every((point, at) => point > (points[at - 1] ?? -1)));
  if (size === 0 || values.length !== size || !values.every(Number.isFinite) || !rising)
    throw refusalAt(file, table, `the values of this ${table.kind} do not fit the axes of ${name}`);

  return (slew, load) => {
    function along(axis: number, row: number): number {
      if (axis === axes.length) return values[row];
      const { variable, points } = axes[axis];
      if (points.length === 1) return along(axis + 1, row);
      const x = variable.includes("transition")
        ? slew
        : variable === "total_output_net_capacitance"
          ? load
          : 0;
      let below = 0;
      while (below < points.length - 2 && points[below + 1] <= x) below++;
      const share = (x - points[below]) / (points[below + 1] - points[below]);
      const first = row * points.length + below;
      return (1 - share) * along(axis + 1, first) + share * along(axis + 1, first + 1);
    }
    return along(0, 0);
  };
}
