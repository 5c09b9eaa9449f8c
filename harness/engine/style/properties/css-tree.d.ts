declare module "css-tree/dist/data" {
  /** The grammars of the CSS standards, by the name of the property or the type. */
  const grammars: Record<"properties" | "types", Record<string, string | undefined>>;
  export default grammars;
}
