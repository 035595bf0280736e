// Uses the library in `factories/`: the decorators that Python's users rely on.
import { bind, def, kw, signature, type DeclaredArguments } from 'callsig';
import {
  depends,
  Executor,
  Frozen,
  Lock,
  loginRequired,
  lruCache,
  Named,
  retry,
  synchronized,
} from './factories/index.js';

let attempts = 0;
const download = retry(
  lruCache(2)(
    def('url', ({ url }: { url: string }) => {
      if (++attempts < 3) throw new Error(`attempt ${attempts} failed`);
      return `${url} on attempt ${attempts}`;
    }),
  ),
);
console.log(await download('/a', kw({ retries: 2 })), await download(kw({ url: '/a' })));
for (const url of ['/b', '/c', '/a']) await download(url);
console.log(download.cacheInfo());
download.cacheClear();
console.log(download.cacheInfo());

type Db = Map<number, string>;
const withDb = depends('db', (): Db => new Map([[1, 'First']]));
const show = loginRequired(withDb(def('id, *, db', ({ id, db }: { id: number; db: Db }) => db.get(id))));
console.log(`show(${show.signature})`, show({ user: 'ada' }, 1), show({}, 1));

const executor = new Executor();
const scale = def('x, *, by', ({ x, by }: { x: number; by: number }) => x * by);
const scaling = executor.task(scale);
console.log(await executor.submit(scale, 2, kw({ by: 3 })), scaling(2, kw({ by: 4 })));
console.log(await scaling.delay(2, kw({ by: 5 })));

class Account {
  readonly lock = new Lock();
  balance = 0;

  @synchronized
  async deposit(amount: number): Promise<number> {
    const before = await Promise.resolve(this.balance);
    return (this.balance = before + amount);
  }
}
const account = new Account();
console.log(await Promise.all([account.deposit(1), account.deposit(2)]));

class Box {
  static readonly signature = signature('*, width').of<{ width: number }>();
  readonly width: number;

  constructor(...args: DeclaredArguments<typeof Box.signature>) {
    this.width = bind(Box.signature, args).width;
  }

  describe(): string {
    return `${this.width} wide`;
  }
}
const NamedBox = Named(Box);
console.log(new NamedBox(kw({ name: 'crate', width: 3 })).describe());
console.log(new Frozen({ x: 1, y: 2 }).replace(kw({ y: 5 })).fields);
