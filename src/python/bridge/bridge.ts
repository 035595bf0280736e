import { FORMAT, type Generated } from '../plan.js';
import type { Connection as Python, Pyodide } from '../types.js';
import { Connection } from './connection.js';
import { TooLarge } from './objects/errors.js';
import { runAsyncScope, runScope } from './objects/lifetime.js';
import { heldBy } from './objects/link.js';
import { inPyodide } from './transport/pyodide.js';

function exactly(call: () => number): bigint {
  try {
    return BigInt(call());
  } catch (error) {
    if (error instanceof TooLarge && error.isWhole) return error.value;
    throw error;
  }
}

/** Connects generated output to Python. The `connect` in that output calls this, so you need not. */
export function bridge<Modules>(pyodide: Pyodide, generated: Generated): Python<Modules> {
  if (generated.format > FORMAT)
    throw new TypeError(
      `this output has format ${generated.format}, and this callsig reads ${FORMAT}: upgrade callsig`,
    );
  const link = new Connection(inPyodide(pyodide), generated);
  return {
    import(name) {
      if (!link.tables.hasModule(name))
        throw new TypeError(`the module '${name}' was not generated: give its name to callsig-python`);
      const module = link.ask({ kind: 'import', name, result: link.tables.indexOf(['handle', name]) });
      link.lasting.add(heldBy(module));
      return module as Modules[typeof name];
    },
    scope: runScope as Python<Modules>['scope'],
    scopeAsync: runAsyncScope,
    bigint: exactly,
  };
}
