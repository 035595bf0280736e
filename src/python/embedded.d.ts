// The text of the `.py` files. The build writes this module.

/** The files of `bridge/python`, by their names as modules. */
export const BRIDGE: { readonly loader: string } & Readonly<Record<string, string>>;

/** `generator/read/syntax.py`. */
export const SYNTAX: string;
