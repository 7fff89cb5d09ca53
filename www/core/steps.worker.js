// Takes the long inputs, away from the page's thread.

import { serve } from "./serve.js";
import { stepsApi } from "./steps-api.js";

serve(stepsApi(true));
