export type ErrorCode =
  /** The input holds no names. */
  | 'empty'
  /** The input is of a kind, or a version, that cannot be read. */
  | 'unsupported'
  /** The input is damaged or cut short. */
  | 'malformed'
  /** The input is over a documented limit. */
  | 'too-large'
  /** The rows do not fit the schema: an unknown column, a repeated id, a weight that is no number. */
  | 'schema'
  /** An argument of the call is wrong. */
  | 'argument'
  /** A download failed. */
  | 'network'
  /** The worker did not start, stopped answering or was disposed of. */
  | 'worker';

interface WithCause {
  /** The error that led to this one. */
  cause?: unknown;
}

/** A bad list, file, query or option. The message names the cause and the remedy. */
export class IncipitError extends Error {
  /** Tells it from other errors where `instanceof` cannot, as in a log. */
  override readonly name = 'IncipitError';
  /** The kind of failure, for a program to act on. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: WithCause) {
    super(message, options);
    this.code = code;
  }
}

/** A value as a message shows it: quoted when it is text, and never long. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function unknownColumn(role: string, column: unknown, known: readonly unknown[]) {
  const choices = known.slice(0, 20).map(show).join(', ');
  const remedy = choices ? `Use one of: ${choices}.` : 'A list of plain strings has no columns.';
  return new IncipitError('schema', `There is no column ${show(column)} for ${role}. ${remedy}`);
}
