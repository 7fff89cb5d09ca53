// The one worker that runs scenarios and reads and writes links.

import { Connection } from "./connection.js";
import address from "./steps.worker.js?address";

/** @type {Connection<import("./steps.worker.js").StepsApi>} */
export const steps = new Connection(address);
