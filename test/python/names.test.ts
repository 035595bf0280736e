// Which names a package has, and what each stands for. The program is compiled, and then run on the embedded package,
// so CPython confirms each name that the types have, and each that they lack.
import { expect, test } from 'vitest';
import { filesIn, run, surprises, workspace, writeFiles } from '../support/compiler.js';
import { command } from './support.js';

const gives = (name, type, value) => `def ${name}() -> ${type}: return ${value}\n`;

const LIBRARY = {
  'kit/__init__.py': `
import os
from typing import TYPE_CHECKING
from . import forms, branches, lazy
from .deep.inner import helper
${gives('early', 'int', 1)}
from .first import *
from .second import *
${gives('late', 'bytes', "b''")}
del dropped
LOW, (MIDDLE, HIGH) = 1, (2.5, "nine")
FIRST, *OTHERS = 1, 2
declared: int
scratch = 1
del scratch
${gives('renamed', 'int', 1)}
original = renamed
${gives('renamed', 'str', "'new'")}
if TYPE_CHECKING:
    from .unloaded import Ghost as Ghost
    def phantom() -> int: ...
else:
    ${gives('solid', 'int', 1)}
def haunted(ghost: "Ghost | None" = None) -> int: return 1
class Base:
    ${gives('size', 'int', 1).replace('()', '(self)')}
class Base(Base):
    if TYPE_CHECKING:
        def phantom(self) -> int: ...
    ${gives('gone', 'int', 1).replace('()', '(self)')}
    del gone
    @staticmethod
    def fill(other): other.foreign = 1
`,
  'kit/first.py': ['early', 'shared', 'late', 'dropped', '_private']
    .map((name) => gives(name, 'str', "'first'"))
    .join(''),
  'kit/second.py': `__all__ = ['shared']\n${gives('shared', 'bool', 'True')}${gives('unlisted', 'int', 1)}`,
  'kit/deep/__init__.py': 'from .. import side',
  'kit/deep/inner.py': gives('helper', 'int', 1),
  'kit/side.py': gives('beside', 'int', 1),
  'kit/unloaded.py': 'class Ghost: ...',
  'kit/parts.py': `
from . import second
from .second import *
MORE = ['f']
__all__ = ('a',) + tuple('b c'.split())
__all__ = [*__all__, 'removed']
__all__ += ['d']
__all__ += second.__all__
__all__.extend(MORE)
__all__.append('_e')
__all__.remove('removed')
a = b = c = d = _e = f = removed = other = 1`,
  'kit/relisted.py': 'from .parts import *\nfrom .parts import __all__\nmine = 1',
  'kit/forms.py': 'from .relisted import *',
  'kit/lazy.py': `
from typing import TYPE_CHECKING
if TYPE_CHECKING:
    from .side import beside as beside
def __getattr__(name):
    if name != 'beside': raise AttributeError(name)
    from .side import beside
    return beside`,
  'kit/branches.py': `
import os
try:
    from absent import fast as fast
    SPEED = 1
except ImportError:
    ${gives('fast', 'str', "'slow'")}
    SPEED = "slow"
try:
    from math import isqrt as root
    from math import gcd as gcd
except ImportError:
    gcd = None
    only_without = 1
if os.environ.get("KIT"):
    LEVEL = "high"
    def scale(size: int, factor: int = 2) -> str: return ""
    def clash(one: int) -> int: return 1
else:
    LEVEL = 0
    def scale(size: int, *, exact: bool = False) -> int: return size
    def clash() -> int: return 1
    ${gives('otherwise', 'int', 1)}
with open(__file__) as source:
    OPENED = True`,
  'kit/data/greeting.txt': 'héllo\r\n',
  'kit/data/blob.bin': Buffer.from([0xff, 0, 1]),
  'kit/.env': 'SECRET=hunter2',
  'kit/files.py': `
import importlib.metadata, importlib.resources, helpers
def read(name: str) -> bytes: return (importlib.resources.files("kit") / "data" / name).read_bytes()
def version() -> str: return importlib.metadata.version("kit") + helpers.SUFFIX`,
  'helpers.py': "SUFFIX = '!'",
  'unused.py': 'NEVER_EMBEDDED = 1',
  'kit-1.2.dist-info/METADATA': 'Name: kit\nVersion: 1.2\n',
  'kit-1.2.dist-info/RECORD': 'kit/__init__.py,,\n',
};

const PROGRAM = `import assert from 'node:assert/strict';
import { kw } from 'callsig';
import { bridge } from 'callsig/python';
import { loadPyodide } from 'pyodide';
import { count, gives, text } from './expect.js';
import { connect } from './python/index.js';
import { generated } from './python/plans.js';

const pyodide = await loadPyodide();
const python = connect(pyodide);
const kit = python.import('kit');
const { forms, branches } = kit;
const absent = (value: unknown) => assert.equal(value, undefined);

text(kit.early(), 'first');
gives<boolean>()(kit.shared(), true);
gives<Uint8Array>()(kit.late(), new Uint8Array());
absent(kit.dropped); // compile error: does not exist
absent(kit.unlisted); // compile error: does not exist
absent(kit._private); // compile error: does not exist
for (const each of [forms.a, forms.b, forms.c, forms.d, forms._e, forms.f]) count(each, 1);
gives<boolean>()(forms.shared(), true);
absent(forms.removed); // compile error: does not exist
absent(forms.other); // compile error: does not exist
absent(forms.mine); // compile error: does not exist

count(kit.deep.inner.helper() + kit.side.beside() + kit.lazy.beside(), 3);
absent(kit.unloaded); // compile error: does not exist

gives<[number, number, string]>()([kit.LOW, kit.MIDDLE, kit.HIGH] as const satisfies [number, number, string], [1, 2.5, 'nine']);
gives<unknown>()(kit.FIRST, 1);
absent(kit.declared); // compile error: does not exist
absent(kit.scratch); // compile error: does not exist
count(kit.original(), 1);
text(kit.renamed(), 'new');

absent(kit.Ghost); // compile error: does not exist
absent(kit.phantom); // compile error: does not exist
count(kit.solid() + kit.haunted(null) + kit.Base().size(), 3);
kit.haunted(1); // compile error: Ghost
absent(kit.Base().phantom); // compile error: does not exist
absent(kit.Base().gone); // compile error: does not exist
absent(kit.Base().foreign); // compile error: does not exist

text(branches.fast(), 'slow');
gives<number | string>()(branches.SPEED, 'slow');
count(branches.gcd(4, 6), 2);
absent(branches.only_without); // compile error: does not exist
gives<number | string>()(branches.LEVEL, 0);
gives<number | string>()(branches.scale(2), 2);
branches.scale(2, kw({ exact: true })); // compile error: exact
gives<unknown>()(branches.clash, branches.clash);
count(branches.otherwise(), 1);
gives<boolean>()(branches.OPENED, true);

const files = python.import('kit.files');
text(new TextDecoder().decode(files.read('greeting.txt')), 'héllo\\r\\n');
gives<Uint8Array>()(files.read('blob.bin'), Uint8Array.of(255, 0, 1));
text(files.version(), '1.2!');
text(connect(pyodide).import('kit').early(), 'first');
assert.throws(() => bridge(pyodide, { ...generated, files: [['kit/side.py', '']] }), /another output has embedded another kit.side.py/);
`;

test('an embedded package has the names that CPython binds, and its data', async () => {
  const folder = workspace('python-names');
  writeFiles(`${folder}/lib`, LIBRARY);
  const { status, output } = await command(folder, 'kit', 'kit.files', '--path', 'lib', '--embed', '--out', 'python');
  expect(status && output).toBe(0);
  expect(output).toContain('kit.branches.clash: it is defined in two ways, and no call suits both');
  expect(filesIn('.generated/python-names/python')['plans.ts']).not.toMatch(/hunter2|NEVER_EMBEDDED/);
  const files = { 'main.ts': PROGRAM, 'expect.ts': filesIn('test/python/fixtures')['expect.ts'] };
  expect(await surprises(folder, files, { noEmit: false, types: ['node'] })).toEqual([]);
  const ran = await run(process.execPath, ['main.js'], folder);
  expect({ ...ran, output: ran.output.slice(-1500) }).toEqual({ status: 0, output: '' });
});
