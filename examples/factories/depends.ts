// FastAPI's `Depends`: a factory whose name and type are type parameters. It is checked when its wrapper is applied.
import { signature, wrapper } from 'callsig';

export const depends = <const Name extends string, Value>(name: Name, provide: () => Value) =>
  wrapper({ supplies: signature(name).of<Record<Name, Value>>() }, (call) =>
    // The compiler types a computed key as `string`.
    call.proceed({ [name]: provide() } as Record<Name, Value>),
  );
