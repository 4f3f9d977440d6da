// Sources that look like something else.
import { once } from 'node:events';
import express from 'express';
import { AsyncIterator, toArray } from 'iterator-exact/async';
import { Feed } from './feed.mjs';
import { stripeList } from './paginators.mjs';

async function postToExpress() {
  const application = express().post('/', async (request, response) =>
    response.end(Buffer.concat(await toArray(request))),
  );
  const server = application.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return (await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body: 'the body' })).text();
}

function flatten(callbackFor) {
  const feed = new Feed({ count: 3, ending: 'end' });
  feed.note(2);
  const customers = AsyncIterator.from([feed]).flatMap(callbackFor(stripeList));
  return customers
    .map(({ id }) => id)
    .buffered(3)
    .toArray()
    .catch((error) => error.message);
}

export const special = async () => ({
  request: await postToExpress(),
  list: await flatten((list) => list),
  awaitedList: await flatten((list) => async (feed) => list(feed)),
});
