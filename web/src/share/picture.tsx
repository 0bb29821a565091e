// The plot as a file: 16 by 9, on white, with its styles and fonts inside.
import { render } from "preact";
import { captionOf } from "../plot/caption.js";
import { drawing } from "../plot/drawing.js";
import { frontier } from "../plot/frontier.js";
import { readingOf } from "../readouts/reading.js";
import { sceneTitle } from "../readouts/title.js";

const [width, height, margin, heading, footing] = [800, 450, 14, 30, 34];
const plotSize = { width: width - 2 * margin, height: height - heading - footing, unit: 1 };
const painted =
  /^(fill|stroke|opacity|stop-color|paint-order|font-(family|size|weight))(-(opacity|width|dasharray|linecap|linejoin))?$/;

const isText = (shape: Element) => shape instanceof SVGTextContentElement;

function Slide() {
  const title = sceneTitle();
  const drawn = drawing({ stale: false });
  const description = drawn.own ? readingOf(drawn.own.value) : "";
  const fonts = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule);
  return (
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`}>
      <title>{title}</title>
      <style>{fonts.map((rule) => rule.cssText).join("")}</style>
      <rect width={width} height={height} fill="#fff" />
      <text class="slide-title" x={margin + 2} y={heading - 2}>
        {title}
      </text>
      <g transform={`translate(${margin} ${heading})`}>
        {frontier(drawn, plotSize, description).svg}
      </g>
      <text class="slide-note" x={margin + 2} y={height - 24}>
        {captionOf(drawn).text}
      </text>
      <text class="slide-note" x={margin + 2} y={height - 9}>
        After Borst and Springer, arXiv 2605.23408.
      </text>
    </svg>
  );
}

export function plotSvg(): string {
  const stage = Object.assign(document.createElement("div"), { className: "light offstage" });
  document.body.append(stage);
  render(<Slide />, stage);
  // Slide programs ignore style sheets, so each shape gets its look as attributes.
  const shapes = [...stage.querySelectorAll("path, line, rect, circle, text, tspan, stop")];
  const looks = shapes.map((shape) => {
    const style = getComputedStyle(shape);
    const names = [...style].filter(
      (name) => painted.test(name) && (isText(shape) || !name.startsWith("font")),
    );
    return names.map((name) => [name, style.getPropertyValue(name)]);
  });
  for (const [n, shape] of shapes.entries()) {
    for (const [name, value] of looks[n])
      if (!value.startsWith("url(")) shape.setAttribute(name, value);
    // Those programs would paint the halo around a label over its letters.
    if (isText(shape)) shape.setAttribute("stroke", "none");
  }
  const svg = new XMLSerializer().serializeToString(stage.firstChild as Node);
  render(null, stage);
  stage.remove();
  // A name may hold control characters, which XML forbids.
  return svg.replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, "\ufffd");
}

/** The same picture in 1920 by 1080 pixels. */
export async function plotPng(): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(plotSvg())}`;
  await image.decode();
  const canvas = new OffscreenCanvas(1920, 1080);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
