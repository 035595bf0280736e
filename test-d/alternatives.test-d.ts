// Keywords that exclude or need each other: a signature whose types are a union.
import { expectType } from 'tsd';
import { bind, bindPartial, curry, def, deprecatePositional, generic, kw, lenient, overload, partial, placeholder, renameKeyword, signature, toArguments, wrapper } from 'callsig';
import type { Arguments, Bound, Call, CanReplace, Fn, KeywordsOf, Partial, Signature } from 'callsig';
import { z } from 'zod';

type Who = { id: number; email?: never } | { id?: never; email: string };
const find = def('*, id?, email?', (who: Who) => who.email ?? who.id);

expectType<string | number>(find(kw({ id: 1 })));
find(kw({ email: 'a' }));
find(kw({ email: 'a', id: undefined }));
find(kw({ email: 'a' }, {}));
declare const who: Who;
find(kw(who));
// @ts-expect-error no member of the union takes 'id' and 'email' as given
find(kw({ id: 1, email: 'a' }));
// @ts-expect-error no member of the union takes 'id' and 'email' as given
find(kw({ id: 1 }, { email: 'a' }));
// @ts-expect-error missing 1 required keyword-only argument: 'id'
find();
// @ts-expect-error missing 1 required keyword-only argument: 'email'
find(kw({}));
// @ts-expect-error Type 'string' is not assignable to type 'number'
find(kw({ id: '1' }));
// @ts-expect-error got an unexpected keyword argument 'mail'
find(kw({ mail: 'a' }));
declare const vague: { id?: number; email?: string };
// @ts-expect-error no member of the union takes 'id' and 'email' as given
find(kw(vague));
const both = kw({ id: 1, email: 'a' });
// @ts-expect-error no member of the union takes 'id' and 'email' as given
find(both);

// A discriminant, beside positionals and a shared keyword. A member that lacks a key does not take it.
type Store = { name: string; size?: number; tag?: string } & (
  | { kind: 'disk'; path: string; onFull?: (path: string) => void; retry?: { times: number } }
  | { kind: 'memory'; onFull?: (size: number) => void }
);
const store = signature('name, size?, *, kind, path?, onFull?, retry?, tag?').of<Store>();
const open = def(store, (bound) => (bound.kind === 'disk' ? bound.path.length : bound.name));
open('a', kw({ kind: 'disk', path: '/', onFull: (path) => expectType<string>(path) }));
open('a', 1, kw({ kind: 'memory', tag: 't', onFull: (size) => expectType<number>(size) }));
open(kw({ name: 'a', kind: 'memory' }));
// @ts-expect-error missing 1 required keyword-only argument: 'path'
open('a', kw({ kind: 'disk' }));
// @ts-expect-error no member of the union takes 'kind' and 'path' as given
open('a', kw({ kind: 'memory', path: '/' }));
// @ts-expect-error 'time' does not exist
open('a', kw({ kind: 'disk', path: '/', retry: { times: 1, time: 2 } }));
declare const kind: 'disk' | 'memory';
// @ts-expect-error no member of the union takes 'kind' as given
open('a', kw({ kind }));

// In the types, and in an annotation.
type WhoSig = Signature<'*, id?, email?', Who>;
export const annotated: Fn<WhoSig, string | number> = find;
// @ts-expect-error is not assignable
export const flattened: Fn<Signature<'*, id?, email?', { id?: number; email?: string }>, unknown> = find;
expectType<{ id: 1 }>({} as Call<WhoSig, [], { id: 1 }>);
expectType<'unexpected-keyword'>({} as Call<WhoSig, [], { id: 1; email: 'a' }>['code']);
expectType<'missing-argument'>({} as Call<WhoSig, []>['code']);
export const record: Who = {} as Bound<WhoSig>;
export const keywords: Who = {} as KeywordsOf<typeof find>;
expectType<'unexpected-keyword'>({} as Partial<WhoSig, { id: 1; email: 'a' }>['code']);
expectType<true>({} as CanReplace<WhoSig, WhoSig>);
expectType<true>({} as CanReplace<WhoSig, Signature<'*, id', { id: number }>>);
expectType<true>({} as CanReplace<Signature<'*, id?, email?', { id?: number; email?: string }>, WhoSig>);
expectType<false>({} as CanReplace<WhoSig, Signature<'*, id?, email?', { id?: number; email?: string }>>);

// `bind`, and a function of one's own.
expectType<'/'>(bind(store, ['a'], { kind: 'disk', path: '/' }).path);
bind(store, ['a', kw({ kind: 'memory', onFull: (size) => expectType<number>(size) })]);
bindPartial(store, [], { kind: 'disk' });
// @ts-expect-error missing 1 required keyword-only argument: 'path'
bind(store, ['a'], { kind: 'disk' });
// @ts-expect-error no member of the union takes 'kind' and 'path' as given
bind(store, ['a', kw({ kind: 'memory', path: '/' })]);
// @ts-expect-error no member of the union takes 'kind' and 'path' as given
bindPartial(store, [], { kind: 'memory', path: '/' });
toArguments(find.signature, { id: 1 });
// @ts-expect-error is not assignable
toArguments(find.signature, { id: 1, email: 'a' });
function own(...args: Arguments<typeof store>) {
  const bound = bind(store, args);
  return bound.kind === 'disk' ? bound.path.length : 0;
}
own('a', kw({ kind: 'disk', path: '/' }));
// @ts-expect-error is not assignable
own('a', kw({ kind: 'disk' }));

// A fixed keyword can be overridden, but not taken away.
const byId = partial(find, kw({ id: 1 }));
byId();
byId(kw({ id: 2 }));
// @ts-expect-error Type 'string' is not assignable to type 'undefined'
byId(kw({ email: 'a' }));
const onDisk = partial(open, placeholder, 1, kw({ kind: 'disk' }));
onDisk('a', kw({ path: '/' }));
onDisk('a', kw({ kind: 'memory' }));
// @ts-expect-error missing 1 required keyword-only argument: 'path'
onDisk('a');
// @ts-expect-error no member of the union takes 'id' and 'email' as given
partial(find, kw({ id: 1, email: 'a' }));

// Other features keep the rule.
const tagging = wrapper({ adds: signature('*, label?') }, (call) => call.proceed());
const naming = wrapper({ supplies: signature('name').of<{ name: string }>() }, (call) => call.proceed({ name: 'a' }));
tagging(find)(kw({ id: 1, label: 1 }));
// @ts-expect-error no member of the union takes 'id' and 'email' as given
tagging(find)(kw({ id: 1, email: 'a', label: 1 }));
// @ts-expect-error missing 1 required keyword-only argument: 'path'
naming(open)(kw({ kind: 'disk' }));
lenient(find)(kw({ id: 1, other: 2 }));
// @ts-expect-error no member of the union takes 'id' and 'email' as given
lenient(find)(kw({ id: 1, email: 'a', other: 2 }));
overload(def('a', () => 0), find)(kw({ id: 1 }));
// @ts-expect-error no member of the union takes 'id' and 'email' as given
overload(def('a', () => 0), find)(kw({ id: 1, email: 'a' }));
const older = renameKeyword(deprecatePositional(open, ['tag']), 'title', 'name');
older('a', 1, 't', kw({ kind: 'memory' }));
older(kw({ title: 'a', kind: 'memory' }));
// @ts-expect-error missing 1 required keyword-only argument: 'path'
older('a', 1, 't', kw({ kind: 'disk' }));
// @ts-expect-error missing 1 required keyword-only argument: 'path'
older(kw({ title: 'a', kind: 'disk' }));
const checked = def(store.schemas({ name: z.string() }).defaults({ size: 1 }), (bound) => bound.kind === 'disk' && bound.path.length + bound.size);
// @ts-expect-error missing 1 required keyword-only argument: 'path'
checked('a', kw({ kind: 'disk' }));

// Or they refuse it.
// @ts-expect-error a union that differs only in keyword-only parameters: 'id' is none
def('id?, *, email?', (each: Who) => each);
// @ts-expect-error a member of the union goes without 'id', so write 'id?'
def('*, id, email?', (each: Who) => each);
// @ts-expect-error property 'email' is in the types but not in the text
def('*, id?', (each: Who) => each);
// @ts-expect-error the types must be one object type, or a union of object types
signature('*, id?').of<{ id?: number } | undefined>();
// @ts-expect-error a call cannot be checked against a union for '**rest'
signature('**rest').of<{ rest: KeywordsOf<typeof find> }>();
// @ts-expect-error the members of the union differ in 'path', so it cannot have a default here
store.defaults({ path: '/' });
// @ts-expect-error the members of the union differ in 'path', so it cannot have a schema
store.schemas({ path: z.string() });
// @ts-expect-error the members of the union differ in 'id', so it cannot be supplied or used
wrapper({ supplies: signature('id').of<{ id: number }>() }, (call) => call.proceed({ id: 1 }))(find);
// @ts-expect-error a wrapper's option cannot check a union of types
wrapper({ adds: find.signature }, (call) => call.proceed());
// @ts-expect-error the members of the union differ in 'id', so it cannot be given by position
deprecatePositional(find, ['id']);
// @ts-expect-error the members of the union differ in 'id', so it cannot have an old name
renameKeyword(find, 'key', 'id');
// @ts-expect-error curry() cannot check a union of types
curry(open)('a');
// @ts-expect-error generic() cannot check a union of types
def('*, one?, many?', generic(<T,>(each: { one: T; many?: never } | { one?: never; many: T[] }) => each));
