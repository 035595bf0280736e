// What `callsig` exports at run time. `api.ts` declares the same names, and is what the compiler shows to users.

export { BindError } from './runtime/base/errors.js';
export { placeholder } from './runtime/binder/placeholder.js';
export { def } from './runtime/def/def.js';
export { adopt } from './runtime/features/adopt.js';
export { curry } from './runtime/features/curry.js';
export { deprecatePositional, renameKeyword } from './runtime/features/deprecations.js';
export { lenient } from './runtime/features/lenient.js';
export { overload } from './runtime/features/overload.js';
export { partial } from './runtime/features/partial/partial.js';
export { tryCall } from './runtime/features/try-call/try-call.js';
export { composeWrappers } from './runtime/features/wrapper/compose.js';
export { signed } from './runtime/features/wrapper/signed.js';
export { wrapper } from './runtime/features/wrapper/wrapper.js';
export { bind, tryBind } from './runtime/function/bind.js';
export { disableCodeGeneration } from './runtime/function/switch.js';
export { generic } from './runtime/generic/generic.js';
export { arityOf, bindPartial, namesOf, sourcesOf, toArguments } from './runtime/inspect/introspect.js';
export { jsonSchemaOf } from './runtime/inspect/json-schema.js';
export { breakingChanges, canReplace } from './runtime/inspect/replace.js';
export { kw } from './runtime/kw/kw.js';
export { fresh, signature } from './runtime/signature/signature.js';
export { unpack } from './runtime/unpack/unpack.js';
