// Writes the types, bounds and generics of rustdoc's JSON as Rust that a dependent crate can compile.

/** @typedef {any} Json Rustdoc's format, version 57. */

const PRELUDE =
  /^(Option|Vec|String|Box|Clone|Copy|Default|Eq|Ord|PartialEq|PartialOrd|Send|Sync|Unpin|Sized|From|Into|AsRef|Extend|Fn|FnMut|FnOnce|(Into|From|DoubleEnded|ExactSize)?Iterator|ToString)$/;

/** @type {Record<string, string>} Where a library's public path is not just its name and the item's. */
const RE_EXPORTS = { serde_core: "serde", "serde_json::raw": "serde_json::value" };

/** @param {string[]} path Where the item is defined, which is often a private module. */
function externalPath(path) {
  const [crate, module] = path;
  const name = path[path.length - 1];
  if (["std", "core", "alloc"].includes(crate)) {
    const isInPrelude = PRELUDE.test(name) || module === "result";
    return isInPrelude ? name : `std::${module}::${name}`;
  }
  return `${RE_EXPORTS[`${crate}::${module}`] ?? RE_EXPORTS[crate] ?? crate}::${name}`;
}

/** @param {string[]} parts */
const angled = (parts) => (parts.length > 0 ? `<${parts.join(", ")}>` : "");

export class Syntax {
  /**
   * @param {Json} crate
   * @param {Map<number, string[]>} publicPaths By item id.
   * @param {{ self?: string, elided?: string }} scope What `Self` and an elided lifetime stand for.
   */
  constructor(crate, publicPaths, scope = {}) {
    this.crate = crate;
    this.publicPaths = publicPaths;
    this.scope = scope;
  }

  /** @param {Syntax["scope"]} scope */
  within(scope) {
    return new Syntax(this.crate, this.publicPaths, { ...this.scope, ...scope });
  }

  /**
   * @param {Json} type
   * @returns {string}
   */
  type(type) {
    const [[kind, it]] = Object.entries(type);
    switch (kind) {
      case "resolved_path":
        return this.path(it);
      case "primitive":
        return it;
      case "generic":
        return it === "Self" ? (this.scope.self ?? it) : it;
      case "tuple":
        return `(${this.#types(it)}${it.length === 1 ? "," : ""})`;
      case "slice":
        return `[${this.type(it)}]`;
      case "array":
        return `[${this.type(it.type)}; ${it.len}]`;
      case "borrowed_ref": {
        const lifetime = this.#lifetime(it.lifetime);
        const target = it.type.dyn_trait ? `(${this.type(it.type)})` : this.type(it.type);
        return `&${lifetime ? `${lifetime} ` : ""}${it.is_mutable ? "mut " : ""}${target}`;
      }
      case "impl_trait":
        return `impl ${this.bounds(it)}`;
      case "dyn_trait":
        return `dyn ${it.traits.map((/** @type {Json} */ { trait }) => this.path(trait)).join(" + ")}`;
      case "function_pointer":
        return `fn${this.#call(
          it.sig.inputs.map((/** @type {Json[]} */ input) => input[1]),
          it.sig.output,
        )}`;
      case "qualified_path":
        return `${this.type(it.self_type)}::${it.name}`;
      default:
        throw new Error(`a type of the kind ${kind} cannot be written yet`);
    }
  }

  /**
   * @param {Json} path
   * @param {string[]} constraints Such as `Item = bool`.
   */
  path({ id, args, path }, constraints = []) {
    const known = this.crate.paths[id];
    const name = this.publicPaths.get(id)?.[0] ?? (known?.crate_id ? externalPath(known.path) : "");
    if (!name) throw new Error(`${path} is in a public signature, but has no public path`);
    if (args?.parenthesized)
      return name + this.#call(args.parenthesized.inputs, args.parenthesized.output);
    const { args: given = [], constraints: bound = [] } = args?.angle_bracketed ?? {};
    /** @type {(argument: Json) => string} */
    const argument = ({ type, lifetime }) => (type ? this.type(type) : this.#lifetime(lifetime));
    /** @type {(constraint: Json) => string} */
    const constraint = ({ name, binding }) => `${name} = ${this.type(binding.equality.type)}`;
    return name + angled([...given.map(argument), ...bound.map(constraint), ...constraints]);
  }

  /** @param {Json[]} bounds */
  bounds(bounds) {
    /** @type {(bound: Json) => string} */
    const bound = ({ trait_bound: it, outlives, use }) => {
      if (use) return `use<${use.flatMap(Object.values).join(", ")}>`;
      if (outlives) return this.#lifetime(outlives);
      return (it.modifier === "maybe" ? "?" : "") + this.path(it.trait);
    };
    return bounds.map(bound).join(" + ");
  }

  /**
   * @param {Json[]} all An impl's generics, then its method's.
   * @param {string[]} lifetimes More of them to declare.
   * @returns {[parameters: string, where: string]}
   */
  generics(all, lifetimes = []) {
    /** @type {Json[]} */
    const parameters = all.flatMap(({ params }) => params);
    const types = parameters.filter(({ kind }) => kind.type && !kind.type.is_synthetic);
    const declared = [
      ...lifetimes,
      ...parameters.filter(({ kind }) => kind.lifetime).map(({ name }) => name),
      ...types.map(({ name, kind: { type } }) =>
        type.bounds.length > 0 ? `${name}: ${this.bounds(type.bounds)}` : name,
      ),
    ];
    const predicates = all
      .flatMap(({ where_predicates }) => where_predicates)
      .map(({ bound_predicate: it }) => `${this.type(it.type)}: ${this.bounds(it.bounds)}`);
    return [angled(declared), predicates.length > 0 ? ` where ${predicates.join(", ")}` : ""];
  }

  /** @param {Json[]} types */
  #types(types) {
    return types.map((type) => this.type(type)).join(", ");
  }

  /**
   * @param {Json[]} inputs
   * @param {Json} output
   */
  #call(inputs, output) {
    const inner = this.within({ elided: undefined });
    return `(${inner.#types(inputs)})${output ? ` -> ${inner.type(output)}` : ""}`;
  }

  /** @param {string | null} lifetime */
  #lifetime(lifetime) {
    return (lifetime && lifetime !== "'_" ? lifetime : (this.scope.elided ?? lifetime)) ?? "";
  }
}
