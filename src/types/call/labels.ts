import type { CommonLabels } from './labels.generated.js';

/**
 * The names that signature help can show. The label of a tuple's element cannot be computed, so it is looked up here.
 * Add your own by module augmentation.
 *
 * @example
 * declare module 'callsig' {
 *   interface Labels {
 *     invoice: [invoice: 0];
 *   }
 * }
 */
export interface Labels extends CommonLabels {}

/** `Label` is a tuple such as `[url: 0]`. A mapped type over a tuple keeps the label, so this gives `[url: Type]`. */
type Relabelled<Label, Type> = Label extends unknown[] ? { [Index in keyof Label]: Type } : never;

/** `[name: Type]`. `Own` are the labels that an adopted function had. */
export type Labelled<Own, Name, Type> = Name extends keyof Own
  ? Relabelled<Own[Name], Type>
  : Name extends keyof Labels
    ? Relabelled<Labels[Name], Type>
    : [Type];
