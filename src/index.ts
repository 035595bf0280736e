export type * from './types/index.js';
export { bind, tryBind } from './runtime/bind.js';
export { def } from './runtime/def.js';
export { BindError } from './runtime/errors.js';
export { kw } from './runtime/keywords.js';
export { fresh, signature } from './runtime/signature.js';
