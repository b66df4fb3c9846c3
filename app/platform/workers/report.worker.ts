import "../../../ship-data/files/no-eval.ts";
import { expose } from "comlink";
import { print } from "../../documents/reports/print.ts";

expose({ print });
