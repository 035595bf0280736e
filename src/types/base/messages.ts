// Every message that the library puts in a compile error. Where the runtime throws the same message, its function in
// `runtime/base/messages.ts` has one of these as its return type, so the build fails if the two drift apart.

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
export type MustBe<What extends string, Expected extends string> = `${What} must be ${Expected}`;
export type ForgottenKw = '. Did you forget kw()?';
export type KeywordsGoInKw = 'keywords go in kw()';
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
export type UnfilledHole = "missing positional arguments in 'partial' call";
export type NoKeywords = 'a plain function takes no keywords: give it a signature with adopt()';
export type AlreadySigned = 'the function has a signature already';
export type NamesAndTypesOnly = 'supplies and uses take no defaults or schemas';
export type OptionalForRequired<Name extends string> =
  `the wrapper has '${Name}' as optional, but the function requires it`;
export type SuppliedAndUsed<Name extends string> = `'${Name}' is supplied, so the wrapper cannot use a caller's value`;
export type NameClash<Name extends string> = `the function has a parameter '${Name}' already`;
export type NotKeywordOnly<Name extends string> = `'${Name}' is not a keyword-only parameter`;
export type NotAddable<Name extends string> = `${NotKeywordOnly<Name>}, nor a positional-only one`;
export type OptionalInFront<Name extends string> =
  `the wrapper adds '${Name}' as optional, in front of a parameter that the function requires`;
export type ReservedMember<Name extends string> = `a member cannot be named '${Name}': the function needs that name`;
export type NotNameable<Name extends string> = `'${Name}' is not a parameter that a keyword can fill`;
export type NotSingle<Name extends string> = `the function has no parameter '${Name}'`;
export type NotSigned<Name extends string> =
  `${NotSingle<Name>}: it has no signature, which other libraries' wrappers leave behind, and a method gets from @signed()`;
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

// Only the compiler gives these.

export type SpreadKeywords =
  'a kw() cannot be spread into an object: spread its keywords, as in kw({ ...defaults, key })';
export type MaybePlaceholder = 'an argument that only may be a placeholder leaves the signature unknown';
export type UnknownSpread = 'an array of unknown length leaves the signature unknown';
export type UnknownNumber = 'an unknown number';
export type AssumedPresent<Name extends string> =
  `the body takes '${Name}' as always present, but it is optional and has no default`;
export type BodyMismatch<Name extends string> = `the body takes '${Name}' with a type that the signature does not give`;
export type NotTheRecord = 'the body must take the bound record';
export type TooLongForTypes = `${TooManyParameters<255>} in the types; give a longer text the type string`;
export type WrongOrder<
  First extends string,
  Second extends string,
> = `wrong parameter order: ${First} parameter before ${Second} parameter`;
export type NeedsArray<Name extends string> = `'*${Name}' needs an array type`;
export type NeedsObject<Name extends string> = `'**${Name}' needs an object type`;
export type Shadowed<
  Name extends string,
  Key extends string,
> = `'**${Name}' can never hold '${Key}': that keyword goes to the parameter`;
export type UnionForRest<Name extends string> =
  `a call cannot be checked against a union for '**${Name}': make its keywords keyword-only parameters`;
export type TooWideUnion =
  'the types may be a union of at most 128 members: each either-or pair of keywords doubles them';
export type TooLongForGeneric = 'a generic function takes at most 64 parameters';
export type KeylessRest<
  Name extends string,
  Key extends string,
> = `the type of '**${Name}' has no keys, so it cannot take '${Key}': a generic one loses them in a derived function`;
export type NotObjects = 'the types must be one object type, or a union of object types';
export type DiffersInPositional<Name extends string> =
  `the types must be one object type, or a union that differs only in keyword-only parameters: '${Name}' is none`;
export type RequiredButExcluded<Name extends string> =
  `a member of the union goes without '${Name}', so write '${Name}?'`;
export type FitsNoMember<Names extends string> = `no member of the union takes ${Names} as given`;
type DiffersInUnion<Name extends string> = `the members of the union differ in '${Name}', so it cannot`;
export type UnionDefault<Name extends string> = `${DiffersInUnion<Name>} have a default here: give that in the body`;
export type UnionSchema<Name extends string> = `${DiffersInUnion<Name>} have a schema`;
export type UnionPosition<Name extends string> = `${DiffersInUnion<Name>} be given by position`;
export type UnionRename<Name extends string> = `${DiffersInUnion<Name>} have an old name`;
export type UnionSupplied<Name extends string> = `${DiffersInUnion<Name>} be supplied or used`;
export type UnionIn<Feature extends string> = `${Feature} cannot check a union of types`;
export type NotInTypes<Name extends string> = `parameter '${Name}' is in the text but not in the types`;
export type NotInText<Name extends Count> = `property '${Name}' is in the types but not in the text`;
export type NoSignature = 'this has no one signature: it needs def(), or DeclaredArguments without overloads';
export type NoKeywordsLeft = 'this takes no more keywords';
export type MaybePositional<Name extends string> = `'${Name}' may or may not be among the positionals`;
export type UnknownPositionals = 'the positionals are not known';
export type UnsuitedPositionals<Text extends string> = `the positionals do not suit (${Text})`;
export type WrongSpread = 'the spread arguments have the wrong type';
export type SeveralLists =
  'the function takes several argument lists: give it one signature with def() or DeclaredArguments';
export type TangledPlaceholder = 'a placeholder among arguments that fit several lists leaves the signature unknown';
export type NoOverloadFits = NoOverload<'each argument fits some overload, but no overload takes them all'>;
export type MayRunNow = 'these arguments leave it unknown whether the function runs now';
export type MayReach<Reason extends string> =
  `at run time this call may reach an overload that it does not fit: ${Reason}`;
export type OptionalInText<Name extends string> = `'${Name}' is optional in the text, but the function requires it`;
export type NoneLeft<Name extends string> = `the function has no parameter left for '${Name}'`;
export type FallsToRest<Name extends string> =
  `'${Name}' falls to the function's rest parameter, so it must be a required parameter`;
export type RequiresMore = 'the function requires more parameters than the text names';
export type NameAllBefore<Name extends string> = `the text must name every parameter before '*${Name}'`;
export type NoRestParameter<Name extends string> = `the function has no rest parameter for '*${Name}'`;
export type UnionOfNames = 'the names must be literals, not a union';
export type UnionOfOptions = 'an option must be one signature, not a union';
export type WrapperMismatch<
  Verb extends string,
  Name extends string,
> = `the wrapper ${Verb} '${Name}' with a type that does not fit the function's`;
export type OptionalInOne<Name extends string> =
  `'${Name}' must be optional in both the text and the types, or in neither`;
export type UnknownNames = 'the names that a wrapper supplies or uses must be literals, not of type string';
export type WrongReceiver = 'the wrapper needs a this that the class does not give';
export type WrongResult = 'a wrapper in the stack needs another result than the function inside it gives';
export type UnknownStack = 'the wrappers must be a list of known length';
export type NotAWrapper = 'only what wrapper() or composeWrappers() returns can be composed';
export type KeywordsWithoutSignature =
  'the function takes keywords but has no signature: give it one with def() or signed(). A method also needs DeclaredArguments';
export type OtherArguments<Text extends string> = `the method does not take the arguments of the signature '${Text}'`;
export type UnlistedWrapper =
  "this wrapper changes the method's parameters: list it in DeclaredArguments<Sig, [typeof wrapper]>";
export type NeedsTryCall<Name extends string> = `the schema for '${Name}' is asynchronous: call it with tryCall()`;
export type NeedsThis = 'the function needs a this, which tryCall() does not pass';
export type NoTypeArguments = 'no type arguments make these arguments fit the generic function';
export type LostTypeParameters = 'the type parameters are lost in this call, and their constraints do not fit it';
export type GenericOutOfPlace = 'write generic() in place: def(text, generic(body)) or adopt(generic(fn), text)';
export type SkippedDefault<Name extends string> =
  `the schema's default for '${Name}' would never apply: give it in .defaults(), ahead of .schemas()`;
export type NeedsSchema<Name extends string> =
  `nothing checks '${Name}' at run time: give it a schema, or pass arguments whose types fit`;
export type UndeclaredChange<Name extends string> = `to change '${Name}', name it in the wrapper's option uses`;
export type UnknownChanges = "the keys of the changes must be known: name each in the wrapper's option uses";
export type MistakenKeyword<
  Key extends string,
  Name extends string,
> = `'${Key}' is a keyword${ForgottenKw} To give this object to '${Name}', pass it by keyword, or end the call in kw({})`;
export type WithoutOptions = "no options: give Wrapper its type arguments, or leave the wrapper's type to the compiler";
