/** Formulas by name, typeset as MathML when the page is built. */
declare module "*.tex" {
  const formulas: Record<string, string>;
  export default formulas;
}
