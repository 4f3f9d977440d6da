import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { listen } from './server.mjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css' };

/** Serves a folder under `base` until the test ends, and gives the origin. `headersFor` is given each request. */
export const serve = (folder, base = '/', headersFor = () => ({})) =>
  listen((request, response) => {
    const [path] = request.url.split('?');
    const file = join(folder, path.slice(base.length));
    if (!path.startsWith(base) || !extname(file) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain', ...headersFor(request) });
    response.end(readFileSync(file));
  });
