// What `callsig` exports, as the compiler sees it. The build makes this the declaration of `index.ts`, which exports
// the implementations under the same names.

export type * from './types/index.js';
export { BindError } from './types/base/errors.js';
export { placeholder } from './types/binder/placeholder.js';
export { def } from './types/def/def.js';
export { adopt } from './types/features/adopt.js';
export { curry } from './types/features/curry.js';
export { deprecatePositional, renameKeyword } from './types/features/deprecations.js';
export { lenient } from './types/features/lenient.js';
export { overload } from './types/features/overload/overload.js';
export { partial } from './types/features/partial/partial.js';
export { tryCall } from './types/features/try-call.js';
export { signed } from './types/features/wrapper/declared.js';
export { composeWrappers } from './types/features/wrapper/compose.js';
export { wrapper } from './types/features/wrapper/wrapper.js';
export { bind, tryBind } from './types/function/bind.js';
export { disableCodeGeneration } from './types/function/switch.js';
export { generic } from './types/generic/generic.js';
export { arityOf, bindPartial, namesOf, sourcesOf, toArguments } from './types/inspect/introspect.js';
export { jsonSchemaOf } from './types/inspect/json-schema.js';
export { breakingChanges, canReplace } from './types/inspect/replace.js';
export { kw } from './types/kw/kw.js';
export { fresh, signature } from './types/signature/signature.js';
export { unpack } from './types/unpack/unpack.js';
