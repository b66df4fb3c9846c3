import "../../../ship-data/files/no-eval.ts";
import { expose } from "comlink";
import { JOBS } from "./jobs.ts";

expose(JOBS);
