export * from "happy-dom/lib/PropertySymbol.js";
