// The members of every signature, and readers for its traits. Traits are what the text cannot say, such as defaults.

import type { Get } from '../base/objects.js';
import type { Parameter } from './parameter.js';

/** What every signature has. */
export interface AnySignature {
  /** The canonical text. */
  readonly text: string;
  readonly parameters: readonly Parameter[];
  readonly '~types': unknown;
  readonly '~traits': unknown;
  /** The canonical text. */
  toString(): string;
}

export type Defaults<Sig extends AnySignature> = Get<Sig['~traits'], 'defaults', {}>;

/** For each parameter that has a schema, the type that the schema gives the body. */
export type Outputs<Sig extends AnySignature> = Get<Sig['~traits'], 'outputs', {}>;

/** The names that earlier arguments have used, as in `partial`. Passing one as a keyword is "multiple values". */
export type Taken<Sig extends AnySignature> = Get<Sig['~traits'], 'taken'> & string;

/** The parameters that `partial` may or may not have fixed, where that changes the signature. */
export type Unsure<Sig extends AnySignature> = Get<Sig['~traits'], 'unsure'> & string;

/** If the types were given as a union, what its members ask of the keywords: see `union.ts`. */
export type Alternatives<Sig extends AnySignature> = Get<Sig['~traits'], 'alternatives', {}>;

/** The names of the parameters in which the members of that union of types differ. */
export type Varying<Sig extends AnySignature> = keyof Alternatives<Sig> & string;

/** The type that a caller gives for a parameter. */
export type Input<Sig extends AnySignature, Name> = Sig['~types'][Name & keyof Sig['~types']];

/** The type that the body gets for a parameter that was given. */
export type Output<Sig extends AnySignature, Name> = Get<Outputs<Sig>, Name, Input<Sig, Name>>;

/** For each parameter of a function given to `adopt`, a one-element tuple that carries its original label. */
export type OwnLabels<Sig extends AnySignature> = Get<Sig['~traits'], 'labels', {}>;
