// A stub has no docstrings, so they are read from the source that it describes, if that is at hand.

import { readFileSync } from 'node:fs';
import { Problem } from '../problem.js';
import { isFile } from '../read/sources.js';
import { bodyOf, type Definition, type Module, type Scope } from './names.js';

const twins = new WeakMap<Module, Module | undefined>();

function readTwin({ name, source, program }: Module): Module | undefined {
  const beside = source.file.slice(0, -1);
  const text = source.isStandard ? program.parser.ownSource(name) : undefined;
  const bytes = text ? new TextEncoder().encode(text) : isFile(beside) && readFileSync(beside);
  try {
    return bytes ? program.moduleFrom(name, { ...source, file: beside, isStub: false }, bytes) : undefined;
  } catch (error) {
    // The stub is what counts, so a source that does not parse only costs its docstrings.
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

function twinOf(module: Module): Module | undefined {
  if (!twins.has(module)) twins.set(module, module.source.isStub ? readTwin(module) : undefined);
  return twins.get(module);
}

const ownDoc = ({ node }: Definition): string | undefined => [node].flat().find((each) => each.doc)?.doc;

export const moduleDoc = (module: Module): string | undefined => module.doc || twinOf(module)?.doc;

export function docOf(definition: Definition): string | undefined {
  let scope: Scope | undefined = twinOf(definition.scope.module)?.scope;
  for (const name of definition.scope.path.split('.').slice(0, -1)) {
    const found = scope?.names.get(name);
    scope = found?.kind === 'class' ? bodyOf(found) : undefined;
  }
  const twin = scope?.names.get(definition.name);
  return ownDoc(definition) ?? (twin && twin.kind !== 'imported' ? ownDoc(twin) : undefined);
}
