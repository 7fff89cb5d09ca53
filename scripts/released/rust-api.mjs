// Writes a program that uses every public item of a release, so that any break fails to compile.
// In a checkout of the release:
//   RUSTC_BOOTSTRAP=1 cargo rustdoc --lib --no-default-features --features wasm-full -- \
//     -Z unstable-options --output-format json
// Then, here:
//   node scripts/released/rust-api.mjs RELEASE/target/doc/hufflab.json > tests/released/api.rs

import { readFileSync } from "node:fs";
import { Syntax } from "./rust-syntax.mjs";

/** @import { Json } from "./rust-syntax.mjs" */

/** Traits that stable Rust cannot name, and those that only the bindings' macros use. */
const UNNAMED_TRAITS = /^(Freeze|UnsafeUnpin|StructuralPartialEq|TrivialClone)$/;
const MACRO_CRATES = ["wasm_bindgen", "tsify"];

const crate = JSON.parse(readFileSync(process.argv[2], "utf8"));
/** @type {(ids: number[]) => Json[]} */
const items = (ids) => ids.flatMap((id) => crate.index[id] ?? []);

/** @type {Map<number, string[]>} Every path by which an item can be named. */
const publicPaths = new Map();
/** @type {(module: Json, prefix: string) => void} */
function findPaths(module, prefix) {
  for (const entry of items(module.inner.module.items)) {
    const { id, name, is_glob: isGlob } = entry.inner.use ?? entry;
    if (isGlob) throw new Error(`${prefix} has a glob re-export, which is not followed yet`);
    publicPaths.set(id, [...(publicPaths.get(id) ?? []), prefix + name]);
    if (crate.index[id].inner.module) findPaths(crate.index[id], `${prefix}${name}::`);
  }
}
findPaths(crate.index[crate.root], "");
const syntax = new Syntax(crate, publicPaths);

/** @type {(item: Json) => boolean} */
const isOpen = ({ attrs }) => attrs.includes("non_exhaustive");

/** @type {(path: string, generics: Json) => string} */
const applied = (path, { params }) =>
  params.length > 0
    ? `${path}<${params.map((/** @type {Json} */ it) => it.name).join(", ")}>`
    : path;

/**
 * A function with the released signature, which hands its arguments to today's.
 * @param {string} callee
 * @param {Json} item
 * @param {Syntax} scope
 * @param {Json[]} outer The generics of its impl.
 */
function call(callee, item, scope, outer = []) {
  const { sig, generics, header } = item.inner.function;
  /** @type {[string, Json][]} */
  const inputs = sig.inputs;
  // Outside an impl, nothing says that an elided lifetime in the result is that of `self`.
  const receiver = inputs[0]?.[0] === "self" ? inputs[0][1].borrowed_ref : undefined;
  const elided = receiver && !receiver.lifetime ? "'this" : undefined;
  const [parameters, where] = scope.generics([...outer, generics], elided ? [elided] : []);
  const tied = scope.within({ elided });
  const typed = inputs.map(([, type], index) => `a${index}: ${(index ? scope : tied).type(type)}`);
  const output = sig.output ? ` -> ${tied.type(sig.output)}` : "";
  const named = generics.params.filter(
    (/** @type {Json} */ it) => it.kind.type?.is_synthetic === false,
  );
  const turbofish = named.length > 0 ? applied("::", { params: named }) : "";
  const body = `${callee}${turbofish}(${inputs.map((_, index) => `a${index}`).join(", ")})`;
  return `${header.is_const ? "const " : ""}fn call${parameters}(${typed.join(", ")})${output}${where} { ${body} }`;
}

/**
 * A pattern for a struct or a variant, and the statements that check its fields' types.
 * @param {string} path
 * @param {Json} item
 * @param {Json} kind
 */
function destructure(path, item, kind) {
  const named = kind.plain ?? kind.struct;
  const fields = items(named?.fields ?? kind.tuple ?? []);
  const isPartial = isOpen(item) || named?.has_stripped_fields || kind.tuple?.includes(null);
  const bindings = fields.map(({ name }) => (named ? name : `${name}: f${name}`));
  const checks = fields.map(
    ({ name, inner }) => `is::<${syntax.type(inner.struct_field)}>(${named ? "" : "f"}${name});`,
  );
  if (typeof kind === "string" && !isPartial) return [path, ""];
  return [
    `${path} { ${[...bindings, ...(isPartial ? [".."] : [])].join(", ")} }`,
    checks.join(" "),
  ];
}

/** @type {(path: string, item: Json) => string[]} */
function shape(path, item) {
  const { generics, kind, variants } = item.inner.struct ?? item.inner.enum;
  const [parameters, where] = syntax.generics([generics]);
  const cases = kind
    ? [destructure(path, item, kind)]
    : items(variants).map((it) => destructure(`${path}::${it.name}`, it, it.inner.variant.kind));
  if (variants && isOpen(item)) cases.push(["_", ""]);
  const arms = cases.map(([pattern, checks]) => `\n    ${pattern} => {${checks}}`).join("");
  const checks = [
    `fn shape${parameters}(it: &${applied(path, generics)})${where} { match it {${arms}\n} }`,
  ];
  if (variants && items(variants).every(({ inner }) => inner.variant.kind === "plain")) {
    const casts = items(variants).map(
      ({ name, inner }, index) =>
        `${path}::${name} as isize == ${inner.variant.discriminant?.value ?? index}`,
    );
    checks.push(`assert!(${casts.join(" && ")});`);
  }
  return checks;
}

/** @type {(block: Json) => string[]} */
function inherent(block) {
  const self = syntax.type(block.for);
  const scope = syntax.within({ self });
  return items(block.items).map((item) => {
    const member = `<${self}>::${item.name}`;
    return item.inner.function
      ? call(member, item, scope, [block.generics])
      : `fn constant() -> ${scope.within({ elided: "'static" }).type(item.inner.assoc_const.type)} { ${member} }`;
  });
}

/** @type {(blocks: Json[]) => string[]} */
function traitImpls(blocks) {
  /** @type {Map<string, string[]>} Impls with the same head share a check. */
  const traitsByHead = new Map();
  for (const block of blocks) {
    const origin = crate.paths[block.trait.id].path;
    const isUsable = !UNNAMED_TRAITS.test(origin.at(-1)) && !MACRO_CRATES.includes(origin[0]);
    if (block.blanket_impl || block.is_negative || !isUsable) continue;
    const scope = syntax.within({ self: syntax.type(block.for), elided: "'any" });
    const associated = items(block.items)
      .filter(({ inner }) => inner.assoc_type)
      .map(({ name, inner }) => `${name} = ${scope.type(inner.assoc_type.type)}`);
    const [self, trait] = [scope.type(block.for), scope.path(block.trait, associated)];
    const lifetimes = (self + trait).includes("'any") ? ["'any"] : [];
    const [parameters, where] = scope.generics([block.generics], lifetimes);
    const head = `fn traits${parameters}(it: ${self}) -> impl TRAITS${where} { it }`;
    traitsByHead.set(head, [...(traitsByHead.get(head) ?? []), trait]);
  }
  return [...traitsByHead].map(([head, traits]) => head.replace("TRAITS", traits.join(" + ")));
}

/**
 * An impl with only what the trait required, and a use of each of its members.
 * @type {(path: string, trait: Json) => string[]}
 */
function traitUses(path, { items: ids, bounds }) {
  const members = items(ids);
  const required = members.flatMap(
    ({ name, inner: { function: method, assoc_const: constant } }) => {
      if (constant) return `const ${name}: ${syntax.type(constant.type)} = panic!();`;
      if (method.has_body) return [];
      const inputs = method.sig.inputs.map(
        (/** @type {Json[]} */ [it, type]) => `${it}: ${syntax.type(type)}`,
      );
      return `fn ${name}(${inputs.join(", ")}) -> ${syntax.type(method.sig.output)} { panic!() }`;
    },
  );
  const derives = "#[derive(Clone, Copy, Default, PartialEq)]";
  const scope = syntax.within({ self: "T" });
  const parameter = { name: "T", kind: { type: { bounds: [] } } };
  const calls = members
    .filter(({ inner }) => inner.function)
    .map((item) =>
      call(`T::${item.name}`, item, scope, [{ params: [parameter], where_predicates: [] }]),
    );
  return [
    // A trait with no members is a name for its supertraits, and has a blanket impl.
    members.length === 0
      ? `fn blanket<T: ${scope.bounds(bounds)}>(it: T) -> impl ${path} { it }`
      : `${derives} struct Theirs; impl ${path} for Theirs { ${required.join(" ")} }`,
    `fn supertraits<T: ${path}>(it: T) -> impl ${scope.bounds(bounds)} { it }`,
    ...calls.map((check) => check.replace("T>(", `T: ${path}>(`)),
  ];
}

/** @type {(item: Json, paths: string[]) => string[]} */
function checksOf(item, [path, ...others]) {
  const [[kind, it]] = Object.entries(item.inner);
  const constant = syntax.within({ elided: "'static" });
  /** @type {(one: string, other: string) => string} */
  const same = (one, other) =>
    `fn same${syntax.generics([it.generics])[0]}(it: &${applied(one, it.generics)}) { is::<${other}>(it) }`;
  switch (kind) {
    case "module":
      return [path, ...others].map((each) => `use hufflab::${each} as _;`);
    case "function":
      return [path, ...others].map((each) => call(each, item, syntax));
    case "constant":
      return [path, ...others].map((each) => `const _: ${constant.type(it.type)} = ${each};`);
    case "static":
      return [path, ...others].map(
        (each) => `fn value() { is::<${constant.type(it.type)}>(&${each}) }`,
      );
    case "type_alias":
      return [path, ...others].map((each) => same(each, syntax.type(it.type)));
    case "trait":
      return traitUses(path, it);
    case "struct":
    case "enum": {
      const blocks = items(it.impls).map(({ inner }) => inner.impl);
      return [
        ...others.map((other) => same(other, applied(path, it.generics))),
        ...shape(path, item),
        ...blocks.filter(({ trait }) => !trait).flatMap(inherent),
        ...traitImpls(blocks.filter(({ trait }) => trait)),
      ];
    }
    default:
      throw new Error(`${path} is a ${kind}, which is not checked yet`);
  }
}

const modules = [...publicPaths.values()].flat().filter((path) => !path.includes("::"));
/** @type {(check: string) => string} */
const gate = (check) => (/\bwasm(_bindgen)?\b/.test(check) ? '#[cfg(feature = "wasm-full")] ' : "");
const checks = [...publicPaths].flatMap(([id, paths]) => checksOf(crate.index[id], paths));

console.log(`// The public API of hufflab ${crate.crate_version}, written by scripts/released/rust-api.mjs. Do not edit.
// An error here is a break for programs that use that release.

use hufflab::{${modules.filter((name) => !gate(name)).join(", ")}};
#[cfg(feature = "wasm-full")] use hufflab::wasm;

/// Takes a reference to exactly \`T\`, where \`&T\` would also take what coerces to it.
fn is<T: ?Sized>(_: impl std::ops::Deref<Target = T>) {}
`);
for (const check of new Set(checks)) console.log(`${gate(check)}const _: () = { ${check} };`);
