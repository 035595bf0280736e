// A wrapper that supplies a parameter, wherever it stands.
import { def, kw, signature, wrapper } from 'callsig';

type Db = Map<number, string>;

const db: Db = new Map();
const withDb = wrapper({ supplies: signature('db').of<{ db: Db }>() }, (call) => call.proceed({ db }));

const save = withDb(
  def('db, id, title', ({ db, id, title }: { db: Db; id: number; title: string }) => db.set(id, title).size),
);
const load = withDb(def('id, *, db', ({ id, db }: { id: number; db: Db }) => db.get(id)));

console.log(`save(${save.signature}), load(${load.signature})`);
console.log(save(1, kw({ title: 'First' })), load(1));
