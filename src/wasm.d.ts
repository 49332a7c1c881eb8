/** The browser's build turns HiGHS's WebAssembly file into its bytes. */
declare module 'highs/runtime' {
  const bytes: Uint8Array;
  export default bytes;
}
