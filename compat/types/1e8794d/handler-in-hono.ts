import { Hono } from 'hono';
import { buildIndex } from 'incipit/core';
import { createHandler } from 'incipit/server';

export const app = new Hono().get('/api/cities', createHandler(buildIndex(['Oslo'])));
