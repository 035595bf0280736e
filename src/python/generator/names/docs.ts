// A stub has no docstrings, so they are read from the source that it describes, if that is at hand.

import { bindingsOf, bodyOf, type Definition, type Module, type Scope } from './scopes.js';

const twinOf = ({ name, source, program }: Module): Module | undefined =>
  source.isStub ? program.running(name) : undefined;

const ownDoc = ({ node }: Definition): string | undefined => [node].flat().find((each) => each.doc)?.doc;

export const moduleDoc = (module: Module): string | undefined => module.doc || twinOf(module)?.doc;

export function docOf(definition: Definition): string | undefined {
  let scope: Scope | undefined = twinOf(definition.scope.module)?.scope;
  for (const name of definition.scope.path.split('.').slice(0, -1)) {
    const found = scope && bindingsOf(scope, name).find((each) => each.kind === 'class');
    scope = found && bodyOf(found);
  }
  const twin = scope && bindingsOf(scope, definition.name).find((each) => each.kind !== 'imported');
  return ownDoc(definition) ?? (twin && ownDoc(twin));
}
