/** A mistake in what the user gave. The command prints its message, without a stack. */
export class Problem extends Error {}
