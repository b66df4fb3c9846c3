import { useEffect, useState } from "preact/hooks";
import { reportError } from "../../platform/state/notices.ts";

/** The result of some reading, done again when `key` changes. Undefined until the first has finished. */
export function useLoaded<Value>(load: () => Promise<Value>, key: unknown): Value | undefined {
  const [value, setValue] = useState<Value | undefined>(undefined);
  useEffect(() => {
    let wanted = true;
    load().then((loaded) => wanted && setValue(() => loaded), reportError);
    return () => {
      wanted = false;
    };
  }, [key]);
  return value;
}
