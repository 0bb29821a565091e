import { useLayoutEffect, useRef, useState } from "preact/hooks";

/**
 * The size of an element in CSS pixels, so that drawings keep their text at its true size. `zoom`
 * says how far the page has grown with a large window.
 */
export function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0, zoom: 1 });
  useLayoutEffect(() => {
    const element = ref.current as HTMLDivElement;
    const measure = () =>
      setSize({
        width: element.clientWidth,
        height: element.clientHeight,
        zoom: Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16,
      });
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { ref, ...size };
}
