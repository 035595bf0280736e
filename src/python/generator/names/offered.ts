// The names that a module offers to its users.

import { topOf } from '../read/sources.js';
import { attributeOf, isPassedOn, likeliest, listedIn, namesIn, starNames } from './lookup.js';
import { bindingsOf, type Binding, type Imported, type Module, type Modules } from './scopes.js';

const isWithin = (name: string, { name: outer }: Module): boolean => `${name}.`.startsWith(`${outer}.`);

/** The `__init__.py` of a package passes on what it imports from within that package. */
const isFront = ({ source }: Module): boolean => source.isPackage && !source.isStub;

const isMeant = (binding: Binding, module: Module): boolean =>
  binding.kind !== 'imported' ||
  isPassedOn(binding) ||
  (isFront(module) && isWithin(binding.module, module) && !!(binding.node.name ?? binding.node.alias));

function isDefinedWithin(module: Module, name: string): boolean {
  const found = likeliest(attributeOf(module, name));
  return !!found && isWithin(found.kind === 'module' ? found.name : found.scope.module.name, module);
}

const publicSets = new WeakMap<Module, Set<string>>();

/** The names in `__all__`, and those without an underscore that it defines or passes on, and that Python binds. */
export function publicNames(module: Module): ReadonlySet<string> {
  const known = publicSets.get(module);
  if (known) return known;
  const [names, { scope, program }] = [new Set(listedIn(module)?.names), module];
  publicSets.set(module, names);
  // A module that loads its names on first use lists them under `if TYPE_CHECKING`.
  const isLazy = !module.source.isStub && scope.running.names.has('__getattr__');
  for (const view of isLazy ? (['running', 'checked'] as const) : (['running'] as const)) {
    const starred = new Set(
      scope[view].stars.flatMap(({ module: from }) => {
        const other = program.module(from);
        return other ? [...publicNames(other)].filter((name) => starNames(other, view).has(name)) : [];
      }),
    );
    for (const name of namesIn(module, view)) {
      const own = [...bindingsOf(scope, name), ...(scope[view].names.get(name) ?? [])];
      // What is defined only for a checker is not loaded by anything.
      if (view === 'checked' && own.some(({ kind }) => kind !== 'imported')) continue;
      const isOwn = own.length
        ? own.some((each) => isMeant(each, module))
        : isFront(module) && isDefinedWithin(module, name);
      if (starred.has(name) || (isOwn && !/^_(?!_version__$)/.test(name))) names.add(name);
    }
  }
  return names;
}

/** The modules that an import may load: `a.b` for `from a import b`, and each package above. */
export function loadedBy({ module, node: { name } }: Imported): string[] {
  const parts = [...module.split('.'), ...(name && name !== '*' ? [name] : [])];
  return parts.map((_, index) => parts.slice(0, index + 1).join('.'));
}

/** Where only a stub is at hand, its relative imports are taken to be those of the source, as pyright takes them. */
function importsOf(name: string, program: Modules): Imported[] {
  const running = program.running(name);
  const imports = (running ?? program.module(name))?.scope.running.imports ?? [];
  return imports.filter(({ isCertain, node }) => isCertain && (running || node.module.startsWith('.')));
}

/** The modules just below a package that its import loads. Python makes each an attribute of the package. */
export function submodulesOf(module: Module): Module[] {
  const { name: own, program, source } = module;
  if (!source.isPackage) return [];
  const loaded = new Set(own.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')));
  for (const name of loaded)
    for (const each of importsOf(name, program).flatMap(loadedBy)) if (topOf(each) === topOf(own)) loaded.add(each);
  const { deleted } = (program.running(own) ?? module).scope.running;
  return [...loaded].flatMap((name) => {
    const last = name.slice(own.length + 1);
    const isBelow = name.startsWith(`${own}.`) && /^[^_.][^.]*$/.test(last) && !deleted.has(last);
    return (isBelow && program.module(name)) || [];
  });
}
