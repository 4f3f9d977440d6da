// A paged API on this machine. Each feed has a path of its own, under which page `n` holds the one item `n`.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const routes = new Map();

const server = createServer(async (request, response) => {
  const url = new URL(request.url, origin);
  const key = /feed-\d+/.exec(url.pathname + request.headers.authorization)[0];
  const { feed, positionOf, pageOf } = routes.get(key);
  const position = positionOf(url.searchParams, await text(request));
  let status = 200;
  let page;
  try {
    page = pageOf(await feed.at(position), `${origin}${url.pathname}`);
  } catch ({ message }) {
    status = 400;
    page = { body: { message, error: { message } } };
  }
  response.writeHead(status, { 'content-type': 'application/json', ...page.headers }).end(JSON.stringify(page.body));
});
await once(server.listen(0, '127.0.0.1', 4096), 'listening');

export const { port } = server.address();
export const origin = `http://127.0.0.1:${port}`;

/** Gives the feed's key, which a client must put in its path or its credentials. */
export function serve(feed, positionOf, pageOf) {
  const key = `feed-${routes.size}`;
  routes.set(key, { feed, positionOf, pageOf });
  return key;
}
