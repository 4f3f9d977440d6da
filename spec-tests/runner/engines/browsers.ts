import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { guestScript } from '../system/assets.js';
import type { BrowserProfile } from './browser-profiles.js';
import type { Launcher, Session } from './engine.js';
import { startProcess } from './process.js';

/** The browser gets the driver from a loopback server, and posts its lines back to the same address. */
export const browser =
  (profile: BrowserProfile) =>
  (path: string, flags: string[]): Launcher => ({
    batchSize: 1500,
    startSeconds: 60,
    launch(payload, _timeout, onLine): Session {
      const route = `/${payload.marker}`;
      const server = createServer((request, response) => {
        if (request.url !== route) response.writeHead(403).end();
        else if (request.method === 'GET') {
          response.writeHead(200, { 'content-type': 'text/html' });
          response.end(
            `<!doctype html><meta charset="utf-8"><body><script>${guestScript('browser', payload)}</script>`,
          );
        } else {
          text(request).then(
            (line) => {
              response.end();
              onLine(line.trim());
            },
            () => response.destroy(),
          );
        }
      });

      const started = once(server.listen(0, '127.0.0.1'), 'listening').then(() => {
        const url = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}${route}`);
        return startProcess((folder) => {
          const { args, env } = profile(folder, url);
          return { path, args: [...args, ...flags, url.href], env };
        }, onLine);
      });
      return {
        stop: () => void started.then(({ stop }) => stop()),
        ended: started.then(({ ended }) => ended).finally(() => server.close().closeAllConnections()),
      };
    },
  });
