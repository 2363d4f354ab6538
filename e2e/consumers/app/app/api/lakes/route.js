import { buildIndex } from 'incipit/core';
import { createHandler } from 'incipit/server';

export const GET = createHandler(buildIndex(['Balaton', 'Ladoga']));
