import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Scene, Shape } from "../../documents/drawing/shapes.ts";

function element(shape: Shape, index: number): JSX.Element {
  const { style, cell, rod, link, title } = shape;
  if (shape.kind === "text") {
    return (
      <text class={style} x={shape.x} y={shape.y} font-size={shape.size} text-anchor={shape.anchor}>
        {shape.text}
      </text>
    );
  }
  if (shape.kind === "rectangle") {
    const { x, y, width, height } = shape;
    return (
      <rect
        class={style}
        x={x}
        y={y}
        width={width}
        height={height}
        data-cell={cell && `${cell.bay}-${cell.row}-${cell.tier}`}
      >
        {title && <title>{title}</title>}
      </rect>
    );
  }
  const d = `M${shape.points.join("L")}${shape.closed ? "Z" : ""}`;
  if (!rod && !link) return <path class={style} d={d} />;
  return (
    <g data-rod={index}>
      <path class="reach" d={d} />
      <path class={style} d={d} />
    </g>
  );
}

interface Props {
  scene: Scene;
  label: string;
  /** Drawn over the scene, in its coordinates. */
  children?: ComponentChildren;
}

export function SvgScene({ scene, label, children }: Props): JSX.Element {
  const { x, y, width, height } = scene.bounds;
  const shapes = useMemo(() => <g>{scene.shapes.map(element)}</g>, [scene]);
  return (
    <svg class="scene" viewBox={`${x} ${y} ${width} ${height}`} role="img" aria-label={label}>
      {shapes}
      {children}
    </svg>
  );
}
