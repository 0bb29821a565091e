// The part of saxen that is used; it ships no types.
declare module "saxen" {
  export class Parser {
    on(
      event: "openTag",
      visit: (name: string, attributes: () => Record<string, string>) => void,
    ): this;
    on(event: "closeTag" | "text" | "cdata", visit: (text: string) => void): this;
    on(event: "error", visit: () => void): this;
    write(xml: string): this;
    end(): void;
  }
}
