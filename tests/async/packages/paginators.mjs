// API clients, each pointed at api.mjs with made-up credentials.
import { paginateListQueues, SQSClient } from '@aws-sdk/client-sqs';
import { getPagedAsyncIterator } from '@azure/core-paging';
import { Octokit } from '@octokit/core';
import { paginateRest } from '@octokit/plugin-paginate-rest';
import OpenAI from 'openai';
import Stripe from 'stripe';
import { origin, port, serve } from './api.mjs';

const after = (id) => (id === null ? 0 : Number(id) + 1);

/** Stripe and OpenAI have the same form of list. */
const listOf = (item) => ({
  body: { object: 'list', has_more: item !== undefined, data: item === undefined ? [] : [{ id: String(item) }] },
});

export function stripeList(feed) {
  const key = serve(feed, (query) => after(query.get('starting_after')), listOf);
  const options = { host: '127.0.0.1', port, protocol: 'http', telemetry: false, maxNetworkRetries: 0 };
  return new Stripe(key, options).customers.list();
}

/** A client holds nothing open between pages. It must only not ask for a page twice. */
const paginator = (feed, iterable, numberOf) => ({
  iterable,
  numberOf,
  isOpen: () => new Set(feed.asked).size < feed.asked.length,
});

export const paginators = {
  '@octokit/plugin-paginate-rest': {
    open(feed) {
      const pageOf = (item, url) => ({
        body: [item],
        headers:
          item + 1 === feed.count && feed.ending === 'end' ? {} : { link: `<${url}?page=${item + 1}>; rel="next"` },
      });
      const key = serve(feed, (query) => Number(query.get('page')), pageOf);
      const octokit = new (Octokit.plugin(paginateRest))({ baseUrl: origin });
      return paginator(feed, octokit.paginate.iterator(`GET /${key}`), ({ data }) => data[0]);
    },
  },

  stripe: { open: (feed) => paginator(feed, stripeList(feed), ({ id }) => Number(id)) },

  openai: {
    isGenerator: true,
    open(feed) {
      const apiKey = serve(feed, (query) => after(query.get('after')), listOf);
      const list = new OpenAI({ apiKey, baseURL: origin, maxRetries: 0 }).files.list();
      return paginator(feed, list, ({ id }) => Number(id));
    },
  },

  '@aws-sdk/client-sqs': {
    isGenerator: true,
    open(feed) {
      const pageOf = (item) => ({
        body: {
          QueueUrls: [String(item)],
          NextToken: item + 1 === feed.count && feed.ending === 'end' ? undefined : String(item + 1),
        },
      });
      const key = serve(feed, (_, body) => Number(JSON.parse(body).NextToken ?? 0), pageOf);
      const client = new SQSClient({
        endpoint: `${origin}/${key}`,
        region: 'local',
        credentials: { accessKeyId: 'made-up', secretAccessKey: 'made-up' },
        defaultsMode: 'standard',
        maxAttempts: 1,
      });
      return paginator(feed, paginateListQueues({ client }, {}), ({ QueueUrls }) => Number(QueueUrls[0]));
    },
  },

  // This one is the paging of Azure's clients, and makes no request itself.
  '@azure/core-paging': {
    isGenerator: true,
    open(feed) {
      async function getPage(position) {
        const item = await feed.at(Number(position));
        return item === undefined ? { page: [] } : { page: [item], nextPageLink: String(item + 1) };
      }
      return paginator(feed, getPagedAsyncIterator({ firstPageLink: '0', getPage }));
    },
  },
};
