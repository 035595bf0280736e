import { FORMAT, type Generated } from '../plan.js';
import type { Connection, Pyodide } from '../types.js';
import { versionFault } from '../versions.js';
import { TooLarge } from './errors.js';
import { hold } from './handles.js';
import { startHelper } from './helper.js';
import { runAsyncScope, runScope } from './lifetime.js';
import { heldBy, Link } from './link.js';

function exactly(call: () => number): bigint {
  try {
    return BigInt(call());
  } catch (error) {
    if (error instanceof TooLarge && error.isWhole) return error.value;
    throw error;
  }
}

/** Connects generated output to Python. The `connect` in that output calls this, so you need not. */
export function bridge<Modules>(pyodide: Pyodide, generated: Generated): Connection<Modules> {
  if (generated.format > FORMAT)
    throw new TypeError(
      `this output has format ${generated.format}, and this callsig reads ${FORMAT}: upgrade callsig`,
    );
  if (typeof pyodide?.runPython !== 'function')
    throw new TypeError('connect() needs the result of await loadPyodide()');
  const fault = versionFault('pyodide', String(pyodide.version));
  if (fault) throw new TypeError(`connect() ${fault}`);
  const helper = startHelper((code) => pyodide.runPython(code));
  const link: Link = new Link(helper, generated, (key, kind, plan) => hold(link, key, kind, plan));
  return {
    import(name) {
      if (!link.hasTable(name) || name.includes(':'))
        throw new TypeError(`the module '${name}' was not generated: give its name to callsig-python`);
      const module = link.perform('import', ['handle', name], [name]);
      link.lasting.add(heldBy(module));
      return module as Modules[typeof name];
    },
    scope: runScope as Connection<Modules>['scope'],
    scopeAsync: runAsyncScope,
    bigint: exactly,
  };
}
