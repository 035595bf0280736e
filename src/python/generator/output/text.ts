// Puts users' names and docstrings into TypeScript, as text and never as code.

/** A string literal. A lone surrogate and a line separator are escaped, so that the file reads back the same. */
export const quoted = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) =>
      found === '\\"'
        ? '"'
        : found === "'"
          ? "\\'"
          : found.length > 1
            ? found
            : `\\u${found.charCodeAt(0).toString(16)}`,
    )}'`;

const isPlainName = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

export const keyFor = (name: string): string => (isPlainName(name) ? name : quoted(name));

const RESERVED = new Set(
  `any await bigint boolean break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in infer instanceof interface intrinsic keyof let never new null number
  object package private protected public readonly return static string super switch symbol this throw true try typeof
  undefined unique unknown var void while with yield arguments eval abstract asserts out as is type
  ArrayBufferView Date Hashable Key NumberArray Omit Pick
  AsyncIterable AsyncIterableIterator Iterable IterableIterator Iterator IteratorResult Map Promise PromiseLike ReadonlyMap ReadonlySet Readonly Record Set Symbol Uint8Array
  Callback DeclaredArguments DeclaredOverload DeclaredOverloads Fn Handle Instance Int Keywords Returned TypedSignature`.split(
    /\s+/,
  ),
);

/** An identifier for a Python name. No Python name has a `$`, so one that gets it cannot clash with another. */
export function identifierFor(name: string): string {
  const plain = name.replace(/[^\w]/gu, (found) => (found === '.' ? '$' : `$${found.codePointAt(0)}$`));
  return RESERVED.has(plain) ? `${plain}$` : plain;
}

export const indented = (text: string): string => text.replace(/(?<=^|\n)(?=[^\n])/g, '  ');

/** A JSDoc comment and its line break, or nothing. An `@` would start a tag, such as `@internal`, which tools obey. */
export function commentFor(paragraphs: readonly (string | undefined)[], deprecation?: string): string {
  const inert = (text = ''): string => text.replaceAll('*/', '*\\/').replace(/(?<![\w.])@(?=\w)/g, '@\u200b');
  const lines = [...paragraphs.map(inert), deprecation !== undefined && `@deprecated ${inert(deprecation)}`]
    .filter(Boolean)
    .join('\n\n')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.trimEnd());
  if (lines.length === 1) return lines[0] ? `/** ${lines[0]} */\n` : '';
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}
