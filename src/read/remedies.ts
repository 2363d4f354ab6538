/** The phrases in which the readers address a programmer. The drop zone has its own for each. */
export const REMEDY = {
  label: 'make that the label',
  weight: 'Set "weight" to choose.',
  leaveOut: 'set "footer"',
  keep: 'give "footer" as false',
  list: 'Set "list"',
  url: 'A server may send its fallback page for a wrong URL: check the address, or save',
} as const;
