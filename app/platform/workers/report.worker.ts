import "../../../ship-data/files/no-eval.ts";
import { expose } from "comlink";
import { PRINTER } from "./printer.ts";

expose(PRINTER);
