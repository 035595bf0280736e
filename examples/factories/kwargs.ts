// A `**rest` whose type is a type parameter: a mixin that passes its keywords on, and a dataclass's `replace`.
import { bind, kw, signature, type DeclaredArguments, type Keywords, type KeywordsOf, type Signature } from 'callsig';

const named = <More extends object>() => signature('*, name, **rest').of<{ name: string; rest: More }>();

export interface Widget {
  describe(): string;
}

/** `More` are the keywords of the base class, which shows them in its static `signature`. */
export function Named<Sig extends Signature, More extends object = KeywordsOf<Sig>>(Base: {
  readonly signature: Sig;
  new (keywords: Keywords<NoInfer<More>>): Widget;
}) {
  return class extends Base {
    readonly name: string;

    constructor(...args: DeclaredArguments<ReturnType<typeof named<More>>>) {
      const { name, rest } = bind(named<More>(), args);
      super(kw(rest));
      this.name = name;
    }

    override describe(): string {
      return `${this.name}: ${super.describe()}`;
    }
  };
}

export type Changes<Fields extends object> = Signature<'**changes', { changes: Partial<Fields> }>;

export class Frozen<Fields extends object> {
  readonly #changes: Changes<Fields> = signature('**changes').of<{ changes: Partial<Fields> }>();

  constructor(readonly fields: Readonly<Fields>) {}

  replace(...args: DeclaredArguments<Changes<Fields>>): Frozen<Fields> {
    return new Frozen<Fields>({ ...this.fields, ...bind(this.#changes, args).changes });
  }
}
