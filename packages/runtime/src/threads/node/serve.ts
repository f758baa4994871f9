import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import { Service } from "../service.ts";
import { endpointOf } from "./endpoint.ts";

if (parentPort) expose(new Service(), endpointOf(parentPort));
