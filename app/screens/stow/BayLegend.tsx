import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { BOX_LEGEND } from "../../documents/drawing/box-shapes.ts";
import { COLOURINGS, type ColouringName, colouringOf } from "../../documents/drawing/colouring.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { colouring } from "../../platform/state/preferences.ts";
import { condition } from "../../platform/state/session.ts";
import { selectByPort } from "../actions/select-by-port.ts";
import { Button, into, Select } from "../ui/controls.tsx";
import { bayShows, stepZoom, ZOOMS, zoom } from "./bay-view.ts";

/** No figure of a result is shown while the input is wrong. */
export const bayColouring = computed(() =>
  colouring.value === "utilisation" && (validity.value === "wrong-input" || validity.value === "failed")
    ? undefined
    : colouringOf(colouring.value, checked.value?.condition ?? condition.value),
);

const ROD_LEGEND =
  "A thick rod is at 90 % of its limit or more, a red one is exceeded. A dashed one is missing or cannot be fitted.";

function Swatch({ style }: { style: string }): JSX.Element {
  return (
    <svg class="scene swatch" viewBox="0 0 1 1" aria-hidden="true">
      <rect class={style} width={1} height={1} />
    </svg>
  );
}

/** Only what the bay in view has. */
function Entries(): JSX.Element {
  const [kind, scheme] = [colouring.value, bayColouring.value];
  if (!scheme)
    return (
      <span>
        {bayShows.value === "lashing" ? ROD_LEGEND : BOX_LEGEND} <span class="wind-key" /> wind
      </span>
    );
  const stacks = checked.value?.stacks ?? [];
  const used = new Set(stacks.flatMap((stack) => stack.boxes.map((_, index) => scheme.of(stack, index).name)));
  return (
    <ul aria-label="Legend">
      {scheme.legend
        .filter(({ name, style }) => used.has(name) || style.startsWith("box-step"))
        .map(({ style, name, port }) => (
          <li key={name}>
            <Swatch style={style} />
            {port && (kind === "dischargePort" || kind === "loadPort") ? (
              <Button kind="link" title="Select its containers" onClick={() => selectByPort(port, kind)}>
                {name}
              </Button>
            ) : (
              name
            )}
          </li>
        ))}
      <li>
        <Swatch style="box-exceeded" />! exceeded
      </li>
    </ul>
  );
}

export function BayLegend(): JSX.Element {
  return (
    <div class="bay-legend">
      <Entries />
      <Select
        label="Colour by"
        value={colouring.value}
        options={Object.entries(COLOURINGS) as [ColouringName, string][]}
        onChange={into(colouring)}
      />
      <span class="zoom">
        <Button label="Zoom out" disabled={zoom.value === ZOOMS[0]} onClick={() => stepZoom(-1)}>
          −
        </Button>
        <Button label="Zoom in" disabled={zoom.value === ZOOMS.at(-1)} onClick={() => stepZoom(1)}>
          +
        </Button>
      </span>
    </div>
  );
}
