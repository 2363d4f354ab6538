import { withRolesOf } from '../rows/pick-columns.js';
import type { Layout } from '../rows/table.js';

/** The layout as a handler serves it. A withheld column keeps its role only if it is `named`. */
export function servedLayout(layout: Layout, named: readonly string[]): Layout {
  const { withheld = [] } = layout;
  return withRolesOf(layout, (name) => !withheld.includes(name) || named.includes(name));
}
