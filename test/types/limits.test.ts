import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.9';
import { expect, test } from 'vitest';
import { PRELUDE } from '../lock/judges.js';
import { compilers, surprises, workspace } from '../support/compiler.js';
import { versions } from '../support/suites.js';

const list = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(', ');
const names = (count) => list(count, (index) => `p${index}`);
const types = (count) => `{ ${list(count, (index) => `p${index}: number`)} }`;
const ones = (count) => list(count, () => 1);
const nested = (depth, inner) => `${'['.repeat(depth)}${inner}${']'.repeat(depth)}`;
const stack = (count, step) => Array.from({ length: count }, (_, index) => step(index)).join('\n');
const generic = (count) =>
  `def('${names(count)}', generic(<T>(bound: ${types(count).replaceAll('number', 'T')}) => bound.p0))`;

/** A signature with either-or pairs of keywords. */
const pairs = (count) =>
  `signature('*, ${list(count, (index) => `a${index}?, b${index}?`)}').of<${list(count, (index) => `({ a${index}: 1 } | { b${index}: 1 })`).replaceAll(', ', ' & ')}>()`;

const mostPairs = (version) => (version === '5.4' ? 4 : 7);

const IMPORTS = `import { partial, unpack, wrapper } from 'callsig';\nimport type { ParametersOf, SignatureOf } from 'callsig';\n${PRELUDE}`;

const filesFor = (version) => ({
  'wide.ts': `${IMPORTS}
const wide = def('${names(255)}', (bound: ${types(255)}) => bound.p254);
wide(${ones(255)});
wide(${ones(254)}, kw({ p254: 1 }));
wide(${ones(254)}); // compile error: missing 1 required positional argument: 'p254'
wide(${ones(256)}); // compile error: takes 255 positional arguments but 256 were given
wide(); // compile error: missing 255 required positional arguments: 'p0', 'p1'
type Wide = SignatureOf<typeof wide>;
type Last = Holds<Same<Call<Wide, [${ones(254)}, 2]>['p254'], 2>>;
type Respelt = Holds<Same<Signature<ParametersOf<Wide>>['text'], Wide['text']>>;
type Left = Holds<Same<typeof fixed.signature.text, 'p254'>>;
const fixed = partial(wide, ${ones(254)});
const open = def('${names(127)}, /, *args, ${list(126, (index) => `k${index}?`)}, **rest', (bound) => bound);
open(${ones(130)}, kw({ k125: 1, other: 2 }));
signature('${names(256)}'); // compile error: a signature takes at most 255 parameters
signature('${names(3000)}'); // compile error: a signature takes at most 255 parameters`,

  'stacked.ts': `${IMPORTS}
const f0 = def('${names(21)}', (bound: ${types(21)}) => bound.p0);
const [g0, w0, r0, s0] = [f0, f0, f0, f0];
${stack(20, (at) => `const f${at + 1} = partial(f${at}, 1);`)}
${stack(20, (at) => `const g${at + 1} = partial(g${at}, kw({ p${at + 1}: 1 }));`)}
${stack(20, (at) => `const w${at + 1} = wrapper({ adds: signature('*, k${at}?').of<{ k${at}?: string }>().defaults({ k${at}: '' }) }, (call) => call.proceed())(w${at});`)}
${stack(20, (at) => `const s${at + 1} = wrapper({ supplies: signature('p${at}').of<{ p${at}: number }>() }, (call) => call.proceed({ p${at}: 1 }))(s${at});`)}
${stack(20, (at) => `const r${at + 1} = wrapper(async (call) => call.proceed())(r${at});`)}
const results: [number, number, number, number, Promise<number>] = [f20(1), g20(1), w20(${ones(21)}, kw({ k0: '' })), s20(1), r20(${ones(21)})];
f20(''); // compile error: Argument of type 'string' is not assignable to parameter of type 'number'
g20(1, kw({ p1: '' })); // compile error: Type 'string' is not assignable to type 'number'
w20(${ones(21)}, kw({ k0: 1 })); // compile error: Type 'number' is not assignable to type 'string'
s20(); // compile error: missing 1 required positional argument: 'p20'`,

  'pairs.ts': `${IMPORTS}
def(${pairs(mostPairs(version))}, () => 0)(kw({ ${list(mostPairs(version), (index) => `a${index}: 1`)} }));
${pairs(8)}; // compile error: the types may be a union of at most 128 members
${pairs(10)}; // compile error: the types may be a union of at most 128 members
signature('*, a').of<${Array.from({ length: 129 }, (_, index) => `{ a: ${index} }`).join(' | ')}>(); // compile error: at most 128 members`,

  'generic.ts': `${IMPORTS}
const generic64: number = ${generic(64)}(${ones(64)});
${generic(65)}; // compile error: a generic function takes at most 64 parameters
${generic(255)}; // compile error: a generic function takes at most 64 parameters`,

  'overloaded.ts': `${IMPORTS}
${stack(11, (at) => `declare function many(first: string, second: ${at}): ${at};`)}
partial(many, '')(1).toFixed(); // compile error: Object is of type 'unknown'
${stack(10, (at) => `declare function ten(first: string, second: ${at}): ${at};`)}
const kept: [0, 9] = [partial(ten, '')(0), partial(ten, '')(9)];
partial(many, '')(0); // compile error: error TS2769`,

  'deep.ts': `${IMPORTS}
declare const loose: any;
declare const deep: ${nested(100, 1)};
const one: 1 = unpack('${nested(100, 'a')}', deep).a;
unpack('${nested(101, 'a')}', loose); // compile error: a pattern nests at most 100 deep`,
});

test.each(versions(...Object.keys(compilers)))('the limits hold on TypeScript %s', async (version) => {
  expect(await surprises(workspace(`limits-${version}`), filesFor(version), { version })).toEqual([]);
});

test('the overloads that partial and wrappers read are enough for node:fs', () => {
  const file = join(workspace('fs-overloads'), 'main.ts');
  writeFileSync(file, "export * as callbacks from 'node:fs'; export * as promises from 'node:fs/promises';");
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: ['node'] });
  const checker = program.getTypeChecker();
  const counts = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap((module) => checker.getTypeOfSymbol(module).getProperties())
    .map((member) => checker.getTypeOfSymbol(member).getCallSignatures().length);
  expect(Math.max(...counts)).toBeGreaterThan(4);
  expect(Math.max(...counts)).toBeLessThanOrEqual(10);
});
