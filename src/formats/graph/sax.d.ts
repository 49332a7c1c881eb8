/** The part of the package that we use. It ships no types of its own. */
declare module 'sax' {
  interface Parser {
    /** Counts from 0. */
    readonly line: number;
    readonly column: number;
    onopentag(tag: { name: string; attributes: Record<string, string> }): void;
    onclosetag(): void;
    onattribute(): void;
    ontext(text: string): void;
    oncdata(text: string): void;
    onerror(error: Error): void;
    write(text: string): Parser;
    close(): Parser;
  }
  const sax: { parser(strict: boolean): Parser };
  export default sax;
}
