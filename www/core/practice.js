// The one worker that checks answers, plays games and makes exercises.

import { Connection } from "./connection.js";
import address from "./practice.worker.js?address";

/** @type {Connection<import("./practice.worker.js").PracticeApi>} */
export const practice = new Connection(address);
