// Serves a list of names through the handler, and tells its parent the port.
import { serve } from '@hono/node-server';
import { buildIndex } from '../../dist/core.js';
import { createHandler } from '../../dist/server.js';
import { readJson } from './measure.js';

const fetch = createHandler(buildIndex(readJson(process.argv[2])));
serve({ fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send(port));
