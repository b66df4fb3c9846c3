import { InputError } from "./input-error.ts";

export const MEGABYTE: number = 1024 * 1024;
const MAX_FILE_BYTES: number = 50 * MEGABYTE;
export const MAX_CONTAINERS: number = 50_000;

export function refuseLargeFile(bytes: number, limit: number = MAX_FILE_BYTES): void {
  if (bytes > limit)
    throw new InputError(
      `the file has ${Math.ceil(bytes / MEGABYTE)} MB; the limit is ${limit / MEGABYTE} MB`,
      "file-too-large",
    );
}

export function refuseManyContainers(count: number): void {
  if (count > MAX_CONTAINERS)
    throw new InputError("the file has more containers than the limit of 50,000", "file-too-large");
}

export const MAX_OVERHANG_M: number = 20;
