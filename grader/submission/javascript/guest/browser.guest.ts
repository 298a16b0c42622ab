import { globals } from "./kit.ts";

globals.window = globals;
