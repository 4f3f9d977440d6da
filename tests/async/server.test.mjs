import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { listen } from '../support/server.mjs';
import { entry } from './support/entry.mjs';

const IDS = Array.from({ length: 40 }, (_, id) => String(id));

/** Answers in 50 ms, but takes longer over every fifth request, so that answers overtake each other. */
async function startServer() {
  const seen = { started: 0, arrived: 0, inFlight: 0, mostInFlight: 0 };
  const origin = await listen(async (request, response) => {
    seen.arrived++;
    await sleep(request.url.slice(1) % 5 ? 50 : 80);
    response.end(request.url.slice(1));
  });

  async function download(id) {
    seen.started++;
    seen.mostInFlight = Math.max(seen.mostInFlight, ++seen.inFlight);
    const text = await (await fetch(`${origin}/${id}`)).text();
    seen.inFlight--;
    return text;
  }
  return { seen, responses: entry.AsyncIterator.from(IDS).map(download).buffered(8) };
}

it('40 requests through buffered(8) come in order, with nine in flight and never more', async () => {
  const { seen, responses } = await startServer();
  expect(await responses.toArray()).toEqual(IDS);
  expect(seen).toEqual({ started: 40, arrived: 40, inFlight: 0, mostInFlight: 9 });
});

it('breaking out of the loop starts no more requests', async () => {
  const { seen, responses } = await startServer();
  let startedBefore;
  for await (const id of responses) {
    startedBefore = seen.started;
    if (id === '11') break;
  }
  while (seen.inFlight) await sleep(60);
  expect([startedBefore, seen.started, seen.arrived]).toEqual([20, 20, 20]);
});
