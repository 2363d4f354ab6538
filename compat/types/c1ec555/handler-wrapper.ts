import { buildIndex } from 'incipit/core';
import { createHandler } from 'incipit/server';

const handler = createHandler(buildIndex(['Oslo']));

export const inferred: typeof handler = (request) => handler(new Request(request.url));
export const annotated: typeof handler = (request: Request) => handler(request);
export const request: Parameters<typeof handler>[0] = new Request('http://127.0.0.1/');
export const plain: typeof handler = (request) => handler(request);
