// The library's entry in a browser bundle. A bundler would leave highs.wasm behind, so it comes as a module.
import { provideHighsWasm } from './work/highs.js';

provideHighsWasm(async () => (await import('highs/runtime')).default);

export * from './index.js';
