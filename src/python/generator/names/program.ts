// The modules that have been read, and what their statements bind.

import { readFileSync } from 'node:fs';
import { Problem } from '../problem.js';
import type { Parser } from '../read/parser.js';
import type { Finder, Source } from '../read/sources.js';
import type { Parsed } from '../read/syntax.js';
import { scopeOf, type Module, type Modules } from './scopes.js';

export class Program implements Modules {
  readonly parser: Parser;
  readonly finder: Finder;
  readonly #modules = new Map<string, Module | undefined>();
  readonly #running = new Map<string, Module | undefined>();

  constructor(parser: Parser, finder: Finder) {
    this.parser = parser;
    this.finder = finder;
  }

  #moduleOf(name: string, source: Source, { body, doc }: Parsed): Module {
    const module = { kind: 'module', name, source, program: this, doc } as unknown as Module;
    return Object.assign(module, { scope: scopeOf(body, module, '', undefined) });
  }

  #parsed(file: string | undefined): Parsed {
    return file ? this.parser.parse(readFileSync(file), file) : { body: [] };
  }

  module(name: string): Module | undefined {
    if (!this.#modules.has(name)) {
      const source = this.finder.sourceOf(name);
      this.#modules.set(name, source && this.#moduleOf(name, source, this.#parsed(source.file)));
    }
    return this.#modules.get(name);
  }

  #implementation(name: string): Module | undefined {
    const typed = this.finder.sourceOf(name);
    if (typed && !typed.isStub) return this.module(name);
    if (this.finder.isStandard(name)) {
      const text = typed && this.parser.ownSource(name);
      if (!text) return undefined;
      return this.#moduleOf(name, { ...typed, isStub: false }, this.parser.parse(new TextEncoder().encode(text), name));
    }
    const { file, folders = [] } = this.finder.installed(name) ?? {};
    const source = { file, isPackage: folders.length > 0, isStub: false, isStandard: false };
    return file?.endsWith('.py') ? this.#moduleOf(name, source, this.#parsed(file)) : undefined;
  }

  running(name: string): Module | undefined {
    if (this.#running.has(name)) return this.#running.get(name);
    try {
      this.#running.set(name, this.#implementation(name));
    } catch (error) {
      // The types do not need it, so a source that does not parse only costs its docstrings and its submodules.
      if (!(error instanceof Problem)) throw error;
      this.#running.set(name, undefined);
    }
    return this.#running.get(name);
  }
}
