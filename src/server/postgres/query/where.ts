/** Some of a list's rows. Every part that is given must hold. */
export interface Where {
  /** Parts of a tsquery on the keys. */
  keys: string[];
  /** A tsquery that one of the names satisfies. */
  name?: string;
  within?: [from: string, to: string];
  outside?: [from: string, to: string];
  /** The last rank that is of interest. */
  upTo?: string;
}

/** All of it can be sent on to a shard, and every value is a parameter. */
export function toSql({ keys, name, within, outside, upTo }: Where) {
  const values: string[] = [];
  const $ = (value: string) => `$${values.push(value)}`;
  const parts = [
    keys.length > 0 && `keys @@ ${$(keys.join(' & '))}::tsquery`,
    name && `${$(name)}::tsquery @@ any(names)`,
    within && `rank between ${$(within[0])} and ${$(within[1])}`,
    outside && `rank not between ${$(outside[0])} and ${$(outside[1])}`,
    upTo && `rank <= ${$(upTo)}`,
  ];
  return { condition: parts.filter(Boolean).join(' and ') || 'true', values };
}
