import { InputError } from "./input-error.ts";

export const MAX_FILE_BYTES: number = 50 * 1024 * 1024;
export const MAX_CONTAINERS: number = 50_000;

export function refuseLargeFile(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new InputError(`the file has ${Math.ceil(bytes / 1024 / 1024)} MB; the limit is 50 MB`, "file-too-large");
  }
}

export function refuseManyContainers(count: number): void {
  if (count > MAX_CONTAINERS)
    throw new InputError("the file has more containers than the limit of 50,000", "file-too-large");
}
