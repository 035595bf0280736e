// The wording of every message that both sides give. Each function in `runtime/messages.ts` returns
// one of these types, so the compiler refuses a string that drifts from its type.

type Count = string | number;

export type TooManyPositional<
  Takes extends Count,
  TakesPlural extends string,
  Given extends Count,
  Verb extends string,
> = `takes ${Takes} positional argument${TakesPlural} but ${Given} ${Verb} given`;
export type Range<Least extends Count, Most extends Count> = `from ${Least} to ${Most}`;
export type WithKeywordOnly<
  Given extends Count,
  GivenPlural extends string,
  Keywords extends Count,
  KeywordsPlural extends string,
> = `${Given} positional argument${GivenPlural} (and ${Keywords} keyword-only argument${KeywordsPlural})`;
export type Missing<
  Total extends Count,
  Kind extends string,
  Plural extends string,
  Names extends string,
> = `missing ${Total} required ${Kind} argument${Plural}: ${Names}`;
export type MultipleValues<Name extends string> = `got multiple values for argument '${Name}'`;
export type RepeatedKeyword<Name extends string> = `got multiple values for keyword argument '${Name}'`;
export type UnexpectedKeyword<Name extends string> = `got an unexpected keyword argument '${Name}'`;
export type PositionalOnlyAsKeyword<Names extends string> =
  `got some positional-only arguments passed as keyword arguments: '${Names}'`;
export type WrongType<Name extends string> = `argument '${Name}' has the wrong type`;
export type WrongItem<Name extends string, Key extends Count> = `${WrongType<Name>} at '${Key}'`;
export type MisplacedKeywords = 'got kw() as a value: it must be the last argument';

export type DuplicateName<Name extends string> = `duplicate argument '${Name}' in function definition`;
export type RequiredAfterOptional = 'parameter without a default follows parameter with a default';
export type LeadingSlash = 'at least one argument must precede /';
export type SecondSlash = '/ may appear only once';
export type SlashAfterStar = '/ must be ahead of *';
export type SecondStar = '* argument may appear only once';
export type BareStar = 'named arguments must follow bare *';
export type AfterVarKeyword = 'arguments cannot follow var-keyword argument';
export type OptionalVariadic<Kind extends string> = `var-${Kind} argument cannot have default value`;
export type InvalidName<Token extends string> = `invalid syntax: '${Token}' is not a parameter name`;
export type WriteInstead<Token extends string, Advice extends string> = `instead of '${Token}', write ${Advice}`;
export type DefaultAdvice<Name extends string> = `'${Name}?' and give the default in the body or in .defaults()`;
export type TypeAdvice<Name extends string> = `'${Name}' and give the type in the body or in .of()`;
export type TooManyParameters<Limit extends Count> = `a signature takes at most ${Limit} parameters`;
export type NotOptional<Name extends string> = `'${Name}' is not an optional parameter, so it takes no default`;
export type NoSuchParameter<Name extends string> = `the signature has no parameter '${Name}'`;

export type TrailingPlaceholder = 'trailing Placeholders are not allowed';
export type PlaceholderKeyword = 'Placeholder cannot be passed as a keyword argument';
export type NoKeywords = 'a plain function takes no keywords: give it a signature with adopt()';
export type AlreadySigned = 'the function has a signature already';
export type NamesAndTypesOnly = 'supplies and uses take no defaults or schemas';
export type OptionalForRequired<Name extends string> =
  `the wrapper has '${Name}' as optional, but the function requires it`;
export type SuppliedAndUsed<Name extends string> = `'${Name}' is supplied, so the wrapper cannot use a caller's value`;
export type NameClash<Name extends string> = `the function has a parameter '${Name}' already`;
export type NotKeywordOnly<Name extends string> = `'${Name}' is not a keyword-only parameter`;
export type NotNameable<Name extends string> = `'${Name}' is not a parameter that a keyword can fill`;
export type NotSingle<Name extends string> = `the function has no parameter '${Name}'`;
export type NotSigned<Name extends string> =
  `${NotSingle<Name>}: it has no signature, which bind() and other libraries' wrappers leave behind`;
export type TakenByVarPositional<Name extends string> = `'*${Name}' takes the further positional arguments already`;
export type NoOverload<Reasons extends string> = `no overload accepts the call: ${Reasons}`;
export type OverloadReason<Text extends string, Reason extends string> = `(${Text}) ${Reason}`;

export type TooManyValues<
  Expected extends Count,
  Got extends string,
> = `too many values to unpack (expected ${Expected}${Got})`;
export type NotEnoughValues<
  Expected extends Count,
  Got extends Count,
> = `not enough values to unpack (expected ${Expected}, got ${Got})`;
export type NotIterable<Kind extends string> = `cannot unpack non-iterable ${Kind} object`;
export type SecondStarred = 'multiple starred expressions in assignment';
export type LoneStarred = 'starred assignment target must be in a list or tuple';
export type EnclosedStarred = 'cannot use starred expression here';
export type BadPattern<Rest extends string> = `invalid syntax at '${Rest}'`;
export type Unclosed<Bracket extends string> = `'${Bracket}' was never closed`;
export type NestedTooDeep = 'a pattern nests at most 100 deep';
