import { expose } from "comlink";
import { print } from "./print-jobs.ts";

expose({ print });
