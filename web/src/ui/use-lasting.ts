import { useEffect, useState } from "preact/hooks";

/** In milliseconds. A sign of progress for shorter work would only flicker. */
const delay = 400;

/** Whether `on` has been true for a while. */
export function useLasting(on: boolean, since: unknown): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!on) return setLasted(false);
    const timer = setTimeout(() => setLasted(true), delay);
    return () => clearTimeout(timer);
  }, [on, since]);
  return on && lasted;
}
