import { notice } from "../state/notice.js";

export function Notice() {
  if (!notice.value) return null;
  const dismiss = () => {
    notice.value = "";
  };
  return (
    <div class="notice">
      <p role="alert">{notice.value}</p>
      <button type="button" class="quiet" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}
