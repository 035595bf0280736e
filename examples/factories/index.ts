export { lruCache } from './cache.js';
export { depends } from './depends.js';
export { Frozen, Named, type Changes, type Widget } from './kwargs.js';
export { Lock, synchronized, type Lockable } from './lock.js';
export { loginRequired, type Request } from './request.js';
export { retry } from './retry.js';
export { Executor } from './tasks.js';
