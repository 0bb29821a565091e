import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  title: string;
  wide?: boolean;
  children: ComponentChildren;
}

/** A button and the dialog that it opens, whose contents exist only while it is open. */
export function DialogButton({ label, title, wide, children }: Props) {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <dialog
          ref={dialog}
          class={wide ? "wide" : undefined}
          aria-label={title}
          onClose={() => setOpen(false)}
        >
          <div class="stack">
            <div class="actions">
              <h2>{title}</h2>
              <button type="button" class="end" onClick={() => dialog.current?.close()}>
                Close
              </button>
            </div>
            {children}
          </div>
        </dialog>
      )}
    </>
  );
}
