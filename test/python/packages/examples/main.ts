// For each package, the calls that the first example in its documentation makes, with data of our own and no cast.
import assert from 'node:assert/strict';
import { kw } from 'callsig';
import { loadPyodide } from 'pyodide';
import type { Modules } from './compiled/index.js';
import { count, gives, runAll, text } from './expect.js';
import { connect } from './pure/index.js';

const printed: string[] = [];
const python = connect(await loadPyodide({ stdout: (line) => void printed.push(line) }));
const { Old, Polygon, wave } = python.import('shapes');

await runAll({
  attrs() {
    const { asdict, make_class } = python.import('attrs');
    const polygon = Polygon(4, [1, 2]);
    text(String(polygon), "Polygon(sides=4, lengths=[1, 2], _label='')");
    assert.equal(polygon.scaled(2), 10);
    assert.deepEqual(asdict(Polygon(kw({ label: 'a' }))), { sides: 3, lengths: [], _label: 'a' });
    text(String(make_class('Pair', ['left', 'right'])('a', 'b')), "Pair(left='a', right='b')");
    assert.throws(() => Polygon(4, [], 'a')); // compile error: takes from 0 to 2 positional arguments
    assert.throws(() => Old(1, 2)); // compile error: takes 1 positional argument
  },
  click() {
    wave(kw({ args: ['--times=2', '--to=Ada'], standalone_mode: false }));
    assert.deepEqual(printed.splice(0), ['Waving to Ada', 'Waving to Ada']);
    gives<string | null>()(wave.name, 'wave');
  },
  jinja2() {
    const { DictLoader, Environment, select_autoescape } = python.import('jinja2');
    const loader = DictLoader({ 'page.html': '<p>{{ word }}</p>' });
    const environment = Environment(kw({ loader, autoescape: select_autoescape() }));
    text(environment.get_template('page.html').render(kw({ word: '<' })), '<p>&lt;</p>');
  },
  'more-itertools'() {
    const { chunked, flatten } = python.import('more_itertools');
    gives<number[]>()([...flatten([[5, 6], [7]])], [5, 6, 7]);
    gives<number[][]>()([...chunked([1, 2, 3], 2)], [[1, 2], [3]]);
  },
  packaging() {
    const { parse, Version } = python.import('packaging.version');
    const [early, final] = [parse('2.1b3'), Version('2.1')];
    gives<boolean>()(early.__lt__(final) && early.is_prerelease, true);
    gives<number[]>()(python.plain(early.release), [2, 1]);
    assert.deepEqual(early.pre, ['b', 3]);
    assert.throws(() => Version('soup'), { type: 'InvalidVersion' });
  },
  requests() {
    const response = python.import('requests').get('https://example.invalid/', kw({ auth: ['a', 'b'] }));
    count(response.status_code, 200);
    text(response.headers.__getitem__('content-type'), 'application/json');
    gives<string | null>()(response.encoding, 'utf-8');
    text(response.text, '{"authorization": "Basic YTpi"}');
    gives<unknown>()(response.json(), { authorization: 'Basic YTpi' });
  },
  rich() {
    python.import('rich').print('So [bold]bold[/bold]', ':cat:', { a: 1 });
    assert.deepEqual(printed.splice(0), ['So bold 🐱', "{'a': 1}"]);
  },
  sqlalchemy() {
    const { create_engine, text: sql } = python.import('sqlalchemy');
    const engine = create_engine('sqlite+pysqlite:///:memory:', kw({ echo: false }));
    const rows = python.with(engine.connect(), (connection) => connection.execute(sql('select 1, 2')).all());
    assert.deepEqual(
      rows?.map((row) => [...row]),
      [[1, 2]],
    );
  },
});

// pydantic needs its compiled core, which a bare Pyodide lacks, so this is only checked.
export function validated({ Badge, Member }: Modules['models'], outside: unknown) {
  count(Member(kw({ number: 1, joined: new Date(), friends: [2], email: 'a' })).number, 1);
  text(Member.model_validate(outside).name, 'Nobody');
  Member(kw({ name: 'a' })); // compile error: number
  Member(1); // compile error: takes 0 positional arguments
  Member(kw({ number: 1, mail: 'a' })); // compile error: mail
  Badge(kw({ title: 'a', heldBy: ['b'] }));
  Badge(); // compile error: title
  Badge(kw({ title: 'a' })).title = 'b'; // compile error: read-only
}
