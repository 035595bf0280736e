import type { Placeholder } from '../../types/call/placeholder.js';

/** A hole among the fixed arguments of `partial`. It is a registered symbol, so installed copies share it. */
export const placeholder = /* @__PURE__ */ Symbol.for('callsig.placeholder') as unknown as Placeholder;
