// `post` takes the keywords of `request` without repeating them.
import { def, kw, type KeywordsOf } from 'callsig';

interface RequestParams {
  url: string;
  method?: 'GET' | 'POST';
  body?: string;
  /** Seconds to wait. */
  timeout?: number;
  retries?: number;
}

const request = def('url, /, method?, *, body?, timeout?, retries?', (bound: RequestParams) => bound);

interface PostParams {
  url: string;
  json: unknown;
  options: KeywordsOf<typeof request, 'method' | 'body'>;
}

const post = def('url, /, json, **options', ({ url, json, options }: PostParams) =>
  request(url, 'POST', kw({ body: JSON.stringify(json) }, options)),
);

console.log(post('/a', [1], kw({ timeout: 5 })));
