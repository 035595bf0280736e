// The text of the `.py` files. The build writes this module.

/** Those within `bridge`, by their names as modules. */
export const BRIDGE: { readonly 'transport.loader': string } & Readonly<Record<string, string>>;

/** `generator/read/syntax.py`. */
export const SYNTAX: string;
