// Types that flag a misspelt column. Only literals are checked, against the fields that the items
// are known to have, so a `string`, a `Schema` and a generic item all pass.

/** Any value fits it. It is there so that `Field` is inferred, from the constraint of a generic too. */
export type Having<Field extends PropertyKey> = { [_ in Field]?: unknown } | {} | null | undefined;

/** With a plain `string` in the union, a literal would be widened before `Name` is inferred. */
type AnyColumn<Name extends string> = `${Name}` | { length: number } | number;
type Naming<Name extends string> = AnyColumn<Name> | readonly AnyColumn<Name>[] | null | undefined;
type ColumnKey = 'label' | 'search' | 'detail' | 'aliases' | 'weight' | 'id' | 'location';

type Known<Field> = `${Extract<Field, string | number>}`;
type Misspelt<Name, Field> = [Field] extends [never]
  ? never
  : Name extends number | `${number}` | Known<Field> | `${Known<Field>}.${string}`
    ? never
    : {} extends Record<Name & PropertyKey, 1>
      ? never
      : Name;

/** Any schema that names only known fields. A template infers nothing from what is no literal. */
export type SpeltSchema<Name extends string, Field> = { [_ in ColumnKey]?: Naming<Name> } & ([
  Misspelt<Name, Field>,
] extends [never]
  ? unknown
  : { [_ in ColumnKey]?: NoInfer<Known<Field> | readonly Known<Field>[]> });

export interface SpeltColumns<
  Field extends PropertyKey,
  Name extends string,
  Filtered extends PropertyKey,
> {
  /** Their fields are the columns that `schema` and `filter` may name. */
  items?: readonly Having<Field>[];
  /** A column that the type of `items` lacks is a type error. */
  schema?: SpeltSchema<Name, Field>;
  /** A column that the type of `items` lacks is a type error. */
  filter?: Having<Filtered> & NoInfer<{ [_ in Misspelt<Filtered, Field>]?: never }>;
}
