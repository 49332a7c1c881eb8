import type loadHighs from 'highs';
import type { InitOptions } from 'highs';

export type Highs = Awaited<ReturnType<typeof loadHighs>>;

let loading: Promise<Highs> | undefined;
let readWasm: (() => Promise<Uint8Array>) | undefined;

/** For a host that has no `highs.wasm` beside its script, such as a web worker. */
export function provideHighsWasm(read: () => Promise<Uint8Array>): void {
  readWasm = read;
}

/** The LP and MILP solver, compiled on first use because most runs never need it. */
export function highs(): Promise<Highs> {
  loading ??= load();
  return loading;
}

async function load(): Promise<Highs> {
  const [module, bytes] = await Promise.all([import('highs'), readWasm?.()]);
  if (!bytes) return module.default();
  // The package declares an option `wasmBinary`, but its loader reads only Emscripten's own hook.
  const compiled = await WebAssembly.compile(bytes as Uint8Array<ArrayBuffer>);
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): void => void WebAssembly.instantiate(compiled, imports).then(receive);
  return module.default({ instantiateWasm } as InitOptions);
}
