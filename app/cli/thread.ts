import { type MessagePort, parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { jobs } from "./jobs.ts";

expose(jobs, nodeEndpoint(parentPort as MessagePort));
