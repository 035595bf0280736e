// Real Python, in Pyodide, with every call checked. `npm run example` makes the types first, with:
//
//   callsig-python textwrap json examples/shop.py --out examples/generated
import { def, kw, partial } from 'callsig';
import { PythonError } from 'callsig/python';
import { loadPyodide } from 'pyodide';
import { connect } from './generated/index.js';

const python = connect(await loadPyodide());
const [textwrap, json, shop] = [python.import('textwrap'), python.import('json'), python.import('shop')];

const narrow = partial(textwrap.fill, kw({ width: 24 }));
console.log(narrow('Keywords travel in a marker, and Python gets them by name.', kw({ subsequent_indent: '  ' })));
console.log(json.dumps({ b: [1, null], a: 'é' }, kw({ sort_keys: true, ensure_ascii: false, separators: [',', ':'] })));

python.scope(() => {
  const items = [shop.Item('pen'), new shop.Item('ink', kw({ price: 3 }))];
  console.log(items.join(', '), shop.total(items, kw({ discount: 0.5 })));

  // Python calls this with a keyword, which it binds as any other call.
  const show = def('name, *, price', ({ name, price }: { name: string; price: number }) => `${name}: ${price}`);
  console.log(items.map((item) => shop.label(item, show)));

  try {
    shop.total(items, kw({ discount: 2 }));
  } catch (error) {
    if (!(error instanceof PythonError)) throw error;
    console.log(`${error.type}: ${error.message}`);
  }
});
