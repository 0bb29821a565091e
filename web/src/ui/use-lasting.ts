import { useEffect, useState } from "preact/hooks";

/** Work that ends sooner than this, in milliseconds, is not worth a flicker. */
const patience = 400;

export function useLasting(on: boolean, since: unknown): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!on) return setLasted(false);
    const timer = setTimeout(() => setLasted(true), patience);
    return () => clearTimeout(timer);
  }, [on, since]);
  return on && lasted;
}
