import type { IsNever, Or, ResultOf, ThisOf } from '../base/logic.js';
import type { FromEntries } from '../base/objects.js';
import type {
  Changed,
  Derive,
  EntriesFor,
  FnFrom,
  KeptTraits,
  OldFormsOf,
  Unused,
  WithTypes,
} from '../derive/derive.js';
import type { SignedFunction } from '../function/fn.js';
import type { AllNames, Layout, LayoutOf } from '../signature/layout.js';
import type { Loose } from '../signature/signature.js';
import type { AnySignature, Defaults, Outputs, Taken, Unsure } from '../signature/traits.js';

type Added<Had, Entry> = [Had] extends [never] ? Entry : never;

/**
 * The signature with a `*args` and a `**rest`, where it had none, to take what is dropped: `x` becomes
 * `x, *surplus, **unknown`. `OldNames`, from `renameKeyword`, count as taken, so they are refused and not dropped.
 *
 * If `partial` may or may not have fixed a keyword, `*surplus` takes nothing. That parameter may still be positional at
 * run time, and a surplus value would then land in it unchecked.
 */
type Tolerant<
  Sig extends AnySignature,
  OldNames,
  Of extends Layout = LayoutOf<Sig['~text']>,
  Surplus = Unused<'surplus', AllNames<Of>>,
  Unknown = Unused<'unknown', AllNames<Of>>,
> = Derive<
  Changed<Of, { varPositional: Or<Of['varPositional'], Surplus>; varKeyword: Or<Of['varKeyword'], Unknown> }>,
  WithTypes<
    Sig['~types'],
    FromEntries<
      | Added<Of['varPositional'], [Surplus, IsNever<Unsure<Sig>> extends true ? unknown[] : []]>
      | Added<Of['varKeyword'], [Unknown, Record<string, unknown>]>
    >
  >,
  EntriesFor<Defaults<Sig>, string>,
  EntriesFor<Outputs<Sig>, string>,
  Taken<Sig> | OldNames,
  KeptTraits<Sig>
>;

type EachTolerant<Sig extends AnySignature, OldNames> = Sig extends unknown
  ? string extends Sig['~text']
    ? Loose
    : Tolerant<Sig, OldNames>
  : never;

type Lenient<Of extends SignedFunction> = FnFrom<
  EachTolerant<Of['signature'], OldFormsOf<Of>[1][number][0]>,
  ResultOf<Of>,
  ThisOf<Of>
>;

/**
 * The function, dropping surplus positionals and unknown keywords.
 *
 * @example
 * const double = def('x', ({ x }: { x: number }) => x * 2);
 * [1, 2].map(lenient(double));
 */
export declare function lenient<Of extends SignedFunction>(fn: Of): Lenient<Of>;
