/** The type of `placeholder`: a hole among the fixed arguments of `partial`. */
export interface Placeholder {
  readonly '~placeholder': true;
}
