// The part of the core that compresses files and compares methods.

import * as bindings from "#files/hufflab.js";
import address from "#files/hufflab_bg.wasm";
import { loader } from "./load.js";

export const loadCoders = loader(() => bindings, address);
