// The properties of a function, such as the members that a wrapper has given it, where its type is built anew.

/** The keys that describe how a function is called. They are not true of a function that is made from it. */
type CallKeys = keyof CallableFunction | 'signature' | '__promisify__' | `~${string}`;

/** `Made`, with the properties of the function `Of` that it was made from, less the `Hidden` ones. */
export type WithPropertiesOf<Of, Made, Hidden = never> = keyof Of extends CallKeys | Hidden
  ? Made
  : Made & { [Key in keyof Of as Exclude<Key, CallKeys | Hidden>]: Of[Key] };

/** Whether one of the members has the name of a property of the function, and another type. */
export type Hiding<Of, Members, Shared extends keyof Of & keyof Members = keyof Of & keyof Members> = [
  Pick<Of, Shared>,
  Pick<Members, Shared>,
][] extends [Pick<Members, Shared>, Pick<Of, Shared>][]
  ? false
  : true;
