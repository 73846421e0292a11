// The product, as `npm run compare` has just built it. It is built without types and outside dist/, which takes a second.
export * from "../../../node_modules/.cache/compare/index.js";
