// What a bundle for browsers has in place of web-tables.ts, since their own tables are whole.
export const { TextDecoder } = globalThis;
