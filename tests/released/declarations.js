// Writes a TypeScript program that compiles only if the package still honours released declarations.

/**
 * Each function, constructor and method is called with its released parameters, and must give its
 * released result. Comparing whole classes would not do: TypeScript lets a method's parameters narrow.
 * @param {string} declarations What `./released.js` declares.
 */
export function compatibilityProgram(declarations) {
  const names = (pattern, source = declarations) =>
    [...source.matchAll(pattern)].map((it) => it[1]);
  const call = (name, type, callee, receiver = "") =>
    `export const ${name} = (${receiver}...all: Parameters<${type}>): ReturnType<${type}> => ${callee}(...all);`;

  const functions = [...names(/^export function (\w+)/gm), "default"].map((name) =>
    call(`call_${name}`, `typeof then.${name}`, `now.${name}`),
  );
  const classes = [...declarations.matchAll(/^export class (\w+) \{(.*?)^\}/gms)].flatMap(
    ([, type, body]) => [
      `export const new_${type} = (...all: ConstructorParameters<typeof then.${type}>): then.${type} => new now.${type}(...all);`,
      ...names(/^ +(?!constructor)(\w+)\(/gm, body).map((name) =>
        call(`${type}_${name}`, `then.${type}["${name}"]`, `it.${name}`, `it: now.${type}, `),
      ),
    ],
  );
  // A type may grow if it is only taken, or shrink if it is only given. The calls settle which.
  const types = names(/^export (?:type|interface) (\w+)/gm).map(
    (type) => `export const type_${type}: Related<then.${type}, now.${type}> = true;`,
  );
  return [
    'import * as now from "hufflab";',
    'import type * as then from "./released.js";',
    "type Related<A, B> = [A] extends [B] ? true : [B] extends [A] ? true : false;",
    ...functions,
    ...classes,
    ...types,
  ].join("\n");
}
