import { bind, composeWrappers, def, generic, kw, overload, partial, renameKeyword, signature, signed, wrapper } from 'callsig';
import type { DeclaredArguments, InnerResult, Invocation, Wrapper } from 'callsig';
import { expectType } from 'tsd';

const lookup = def('id, *, fresh?', ({ id }: { id: number; fresh?: boolean }) => String(id));
const first = def('items', generic(<T,>({ items }: { items: T[] }) => items[0] as T));
const logged = wrapper((call) => call.proceed());
const listed = wrapper((call) => [call.proceed()]);
const retry = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, (call) => call.proceed());
const withId = wrapper({ supplies: signature('id').of<{ id: number }>() }, (call) => call.proceed({ id: 1 }));
declare function parse(text: string): number;
declare function parse(value: number): string;

// State and members
const cached = wrapper(
  {
    state: () => new Map<string, InnerResult>(),
    members: (cache) => ({ clear: () => cache.clear(), peek: (key: string) => cache.get(key) }),
  },
  (call) => {
    expectType<number>(call.state.size);
    return call.state.get('') ?? call.proceed();
  },
);
const counted = wrapper({ state: () => ({ calls: 0 }) }, (call) => (call.state.calls++, call.proceed()));
const tagged = wrapper({ members: () => ({ tag: 'a', get size() { return 1; } }) }, (call) => call.proceed());
expectType<typeof lookup>(counted(lookup));
expectType<string | undefined>(cached(lookup).peek('a'));
expectType<string>(tagged(lookup)(1, kw({ fresh: true })));
expectType<Date>(tagged(first)([new Date()]));
expectType<number>(tagged(parse)('1'));
// @ts-expect-error got an unexpected keyword argument 'frsh'
tagged(lookup)(1, kw({ frsh: true }));
// @ts-expect-error Cannot assign to 'size' because it is a read-only property
retry(tagged(lookup)).size = 2;
// @ts-expect-error 'call.state' is possibly 'undefined'
wrapper({ members: () => ({}) }, (call) => call.state.size);
// @ts-expect-error Type 'undefined' is not assignable to type 'Date'
wrapper({}, (call: Invocation & { state: Date }) => call.proceed());
// @ts-expect-error a member cannot be named 'signature'
wrapper({ members: () => ({ signature: 'a' }) }, (call) => call.proceed());
// @ts-expect-error a member cannot be named 'apply'
wrapper({ members: () => ({ apply() {} }) }, (call) => call.proceed());
// @ts-expect-error the members must be an object
wrapper({ members: () => lookup }, (call) => call.proceed());

// Members and properties come through every wrapper.
expectType<string>(logged(tagged(lookup)).tag);
expectType<string>(listed(tagged(lookup)).tag);
expectType<string>(retry(tagged(lookup)).tag);
expectType<string>(withId(tagged(lookup)).tag);
expectType<string>(retry(tagged(parse)).tag);
expectType<string>(listed(tagged(overload(lookup, def('', () => 0)))).tag);
expectType<string>(listed(tagged(renameKeyword(lookup, 'new', 'fresh'))).tag);
expectType<string>(composeWrappers(retry, listed, withId, tagged)(lookup).tag);
expectType<Date>(retry(Object.assign((text: string) => text, { made: new Date() })).made);
expectType<Date>(retry(tagged(first))([new Date()]));
expectType<string | undefined>(listed(cached(lookup)).peek('a'));
expectType<string[] | undefined>(cached(listed(lookup)).peek('a'));

// A member hides an inner one.
const numbered = wrapper({ members: () => ({ tag: 1 }) }, (call) => call.proceed());
expectType<number>(numbered(tagged(lookup)).tag);
expectType<number>(numbered(tagged(lookup)).size);
expectType<string>(tagged(retry(numbered(lookup))).tag);
expectType<Date>(numbered(tagged(first))([new Date()]));
expectType<number>(numbered(tagged(parse))('1'));
expectType<string[] | undefined>(cached(listed(cached(lookup))).peek('a'));

// A positional in front
const authorised = wrapper({ adds: signature('user, /, *, role?').of<{ user: { name: string }; role?: 'admin' }>() }, (call, added) => {
  expectType<{ user: { name: string }; role?: 'admin' }>(added);
  return call.proceed();
});
const maybe = wrapper({ adds: signature('level?, /').of<{ level?: number }>() }, (call) => call.proceed());
expectType<'user, /, id, *, fresh?, role?'>(authorised(lookup).signature.text);
expectType<'user, x, /, *, role?'>(authorised(def('x, /', () => 0)).signature.text);
expectType<'id, *, fresh?, role?'>(partial(authorised(lookup), { name: 'a' }).signature.text);
expectType<'level?, /, *, fresh?'>(maybe(withId(lookup)).signature.text);
expectType<string>(authorised(parse)({ name: 'a' }, 1, kw({ role: 'admin' })));
// @ts-expect-error missing 1 required positional argument: 'id'
authorised(lookup)({ name: 'a' });
// @ts-expect-error Property 'name' is missing in type 'number[]'
authorised(first)([1], [1]);
// @ts-expect-error the function has a parameter 'user' already
authorised(authorised(lookup));
// @ts-expect-error the wrapper adds 'level' as optional, in front of a parameter that the function requires
maybe(lookup);
// @ts-expect-error 'more' is not a keyword-only parameter, nor a positional-only one
wrapper({ adds: signature('*more') }, (call) => call.proceed());

const saving = signature('name').of<{ name: string }>();
class Store {
  @authorised @signed(saving) save(...args: DeclaredArguments<typeof saving, [typeof authorised]>) {
    return bind(saving, args).name;
  }
}
expectType<string>(new Store().save({ name: 'a' }, 'b'));

// A key of **rest
const paint = def('x, **style', (bound: { x: number; style: { base: number; tint?: string } }) => bound);
const open = def('**rest', (bound: { rest: Record<string, number> }) => bound);
const mixed = def('**rest', (bound: { rest: { base?: number; [key: string]: number | undefined } }) => bound);
const withBase = wrapper({ supplies: signature('base').of<{ base: number }>() }, (call) => call.proceed({ base: 1 }));
const usingBase = wrapper({ uses: signature('base').of<{ base: number }>() }, (call) => call.proceed({ base: call.bound.base }));
const usingAnyBase = wrapper({ uses: signature('base?').of<{ base?: number }>() }, (call) => call.proceed());
withBase(paint)(1);
withBase(paint)(1, kw({ tint: 'red' }));
withBase(mixed)(kw({ other: 1 }));
expectType<typeof paint>(usingBase(paint));
expectType<typeof mixed>(usingAnyBase(mixed));
expectType<typeof paint>(wrapper({ uses: signature('tint?').of<{ tint?: string }>() }, (call) => call.proceed())(paint));
// @ts-expect-error got an unexpected keyword argument 'base'
withBase(paint)(1, kw({ base: 2 }));
// @ts-expect-error got an unexpected keyword argument 'base'
withBase(mixed)(kw({ base: 2 }));
// @ts-expect-error Property 'base' does not exist
def(withBase(paint).signature, ({ style }) => style.base);
// @ts-expect-error the function has no parameter 'base'
withBase(withBase(mixed));
// @ts-expect-error the function has no parameter 'base'
withBase(def('**rest', (bound) => bound));
// @ts-expect-error the wrapper uses 'base' with a type that does not fit
usingBase(open);
withBase(open)(kw({ other: 1 }));
expectType<typeof open>(usingAnyBase(open));
// @ts-expect-error the function has no parameter 'id'
withId(paint);
// @ts-expect-error the wrapper supplies 'base' with a type that does not fit
withBase(def('**rest', (bound: { rest: { base: string } }) => bound));
// @ts-expect-error the wrapper uses 'base' with a type that does not fit
usingBase(mixed);
// @ts-expect-error the wrapper uses 'base' with a type that does not fit
usingBase(def('**rest', (bound: { rest: { base: 1 | 2 } }) => bound));
// @ts-expect-error the wrapper has 'base' as optional, but the function requires it
usingAnyBase(paint);

// This
interface Lockable { lock: { hold(): void } }
interface Audited { log: string[] }
const locked = wrapper(function (this: Lockable, call) {
  this.lock.hold();
  return call.proceed();
});
const audited = wrapper((call: Invocation & { receiver: Audited }) => (call.receiver.log.push(call.name), call.proceed()));
const stamped = wrapper({ uses: signature('id').of<{ id: number }>() }, function (this: Audited, call) {
  return this.log.push(call.bound.id.toFixed());
});
export class Both<Item> {
  lock = { hold() {} };
  log: string[] = [];
  find = locked(audited(lookup));
  count = stamped(lookup);
  @locked @audited @tagged pick<Other>(item: Item, other: Other) {
    return [item, other] as const;
  }
}
expectType<string>(new Both().find(1));
expectType<number>(new Both().count(1));
expectType<readonly [Date, string]>(new Both<Date>().pick(new Date(), String(1)));
export class OnlyAudited {
  log: string[] = [];
  find = locked(audited(lookup));
  // @ts-expect-error the wrapper needs a this that the class does not give
  @locked one() {}
  // @ts-expect-error the wrapper needs a this that the class does not give
  @(composeWrappers(audited, locked)) two() {}
  // @ts-expect-error the wrapper needs a this that the class does not give
  @audited static three() {}
}
// @ts-expect-error Property 'lock' is missing in type 'OnlyAudited'
new OnlyAudited().find(1);
// @ts-expect-error is not assignable to method's 'this' of type 'Lockable'
retry(locked(lookup))(1);
// @ts-expect-error is not assignable to method's 'this' of type 'Lockable'
locked(first)([1]);
// @ts-expect-error is not assignable to method's 'this' of type 'Lockable'
locked(parse)('1');
// @ts-expect-error is not assignable to method's 'this' of type 'Lockable'
locked(overload(lookup, def('', () => 0)))();
// @ts-expect-error is not assignable to method's 'this' of type 'Lockable'
(Math.random() ? locked : logged)(lookup)(1);
// @ts-expect-error Property 'tag' does not exist
(Math.random() ? tagged : logged)(lookup).tag.trim();
// @ts-expect-error Type '(receiver: Lockable) => void' is not assignable
export const hiding: Wrapper = locked;
expectType<typeof lookup>(wrapper(function (this: void, call) { return call.proceed(); })(lookup));
