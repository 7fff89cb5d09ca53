// The whole core, for checking, exercises and exports.

import * as bindings from "#full/hufflab.js";
import address from "#full/hufflab_bg.wasm";
import { loader } from "./load.js";

export const loadCore = loader(() => bindings, address);
