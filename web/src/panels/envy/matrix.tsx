// The envy between every two classes. A few classes get a table of buttons, and many get a picture.
import { useEffect, useRef } from "preact/hooks";
import { change } from "../../state/scene.js";
import { percent, shorten } from "../../text/format.js";

interface Props {
  classes: string[];
  ratios: Float64Array;
  envious: number;
  envied: number;
}

const choose = (envious: number, envied: number) =>
  envious !== envied && change({ pair: { envious, envied } });

function Table({ classes, ratios, envious, envied }: Props) {
  return (
    <table class="envy-table">
      <thead>
        <tr>
          <td />
          {classes.map((name) => (
            <th key={name} scope="col" title={name}>
              {shorten(name, Math.floor(36 / classes.length))}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {classes.map((name, i) => (
          <tr key={name}>
            <th scope="row" title={name}>
              {shorten(name, classes.length > 4 ? 7 : 10)}
            </th>
            {classes.map((other, j) => {
              const ratio = ratios[i * classes.length + j];
              return (
                <td key={other}>
                  {i !== j && (
                    <button
                      type="button"
                      style={{ "--envy": 1 - ratio }}
                      aria-label={`${percent(ratio, 0)}: ${name} looking at ${other}`}
                      aria-pressed={i === envious && j === envied}
                      onClick={() => choose(i, j)}
                    >
                      {percent(ratio, 0)}
                    </button>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The picture needs no keyboard access, since the lists beside it choose the same cells. */
function Picture({ classes, ratios, envious, envied }: Props) {
  const k = classes.length;
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const image = new ImageData(k, k);
    for (let at = 0; at < ratios.length; at++) {
      const shade = ratios[at] < 1 ? 50 + 205 * (1 - ratios[at]) : 0;
      [image.data[4 * at], image.data[4 * at + 1], image.data[4 * at + 2], image.data[4 * at + 3]] =
        [205, 70, 55, shade];
    }
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [ratios, k]);
  const pick = ({ offsetX, offsetY, currentTarget }: PointerEvent) => {
    const cell = (offset: number) =>
      Math.min(k - 1, Math.floor((k * offset) / (currentTarget as HTMLElement).clientWidth));
    choose(cell(offsetY), cell(offsetX));
  };
  return (
    <div class="envy-picture">
      <canvas
        ref={canvas}
        width={k}
        height={k}
        onPointerUp={pick}
        role="img"
        aria-label="The envy between every two classes. Darker cells mean more envy."
      />
      {[0, k - 1].map((i) => (
        <span key={i} class={i ? "last" : "first"}>
          <small>{shorten(classes[i], 4)}</small>
          <small>{shorten(classes[i], 12)}</small>
        </span>
      ))}
      <i style={{ left: percent((envied + 0.5) / k), top: percent((envious + 0.5) / k) }} />
    </div>
  );
}

export const Matrix = (props: Props) =>
  props.classes.length <= 6 ? <Table {...props} /> : <Picture {...props} />;
