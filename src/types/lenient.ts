import type {
  Changed,
  Derive,
  EntriesFor,
  FnFrom,
  Loose,
  ResultOf,
  SignedFunction,
  ThisOf,
  Unused,
  WithTypes,
} from './derive.js';
import type { History } from './evolve.js';
import type { FromEntries, Or } from './helpers.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';
import type { AnySignature } from './signature.js';
import type { Defaults, Outputs, Taken } from './views.js';

type Added<Had, Entry> = [Had] extends [never] ? Entry : never;

/** The signature with a `*args` and a `**rest`, where it had none, to take what is dropped. */
type Tolerant<
  Sig extends AnySignature,
  OldNames,
  Of extends Layout = LayoutOf<Sig['text']>,
  Surplus = Unused<'surplus', AllNames<Of>>,
  Unknown = Unused<'unknown', AllNames<Of>>,
> = Derive<
  Changed<Of, { varPositional: Or<Of['varPositional'], Surplus>; varKeyword: Or<Of['varKeyword'], Unknown> }>,
  WithTypes<
    Sig['~types'],
    FromEntries<
      Added<Of['varPositional'], [Surplus, unknown[]]> | Added<Of['varKeyword'], [Unknown, Record<string, unknown>]>
    >
  >,
  EntriesFor<Defaults<Sig>, string>,
  EntriesFor<Outputs<Sig>, string>,
  Taken<Sig> | OldNames
>;

export type Lenient<Of extends SignedFunction> = Of extends unknown
  ? FnFrom<
      string extends Of['signature']['text'] ? Loose : Tolerant<Of['signature'], History<Of>[1][number][0]>,
      ResultOf<Of>,
      ThisOf<Of>
    >
  : never;
