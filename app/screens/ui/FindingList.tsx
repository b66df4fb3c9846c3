import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { detailOf, type Finding, SEVERITY_WORDS } from "../../../lashing-core/messages/finding.ts";
import { formatUtilisation } from "../../../lashing-core/verdict.ts";
import type { FindingGroup } from "../../platform/workers/overview.ts";
import { HelpLink } from "./HelpLink.tsx";

interface Props {
  groups: readonly FindingGroup[];
  onPick?: (finding: Finding) => void;
}

const PAGE = 30;
const SIGNS = { exceeded: "▲", error: "?", warning: "◆", notice: "○" };

function Detail({ finding }: { finding: Finding }): JSX.Element {
  const detail = detailOf(finding);
  if (finding.utilisation === undefined) return <span>{detail}</span>;
  const [place, ...rest] = detail.split(", ");
  return (
    <>
      <strong>
        <span>{place}</span> <span>{formatUtilisation(finding.utilisation)}</span>
      </strong>
      <span>
        {rest
          .join(", ")
          .replace(/ (\S+) against (\S+) \1 \(.*/, " / $2 $1")
          .replace("(not permitted, ", "(")}
      </span>
    </>
  );
}

function Group({
  group: { code, count, findings },
  onPick,
}: Pick<Props, "onPick"> & { group: FindingGroup }): JSX.Element {
  const { severity, text, action } = MESSAGES[code];
  const [open, setOpen] = useState(
    severity === "exceeded" || severity === "error" || (severity === "warning" && count <= 2),
  );
  const [shown, setShown] = useState(PAGE);
  return (
    <details class={`finding-group ${severity}`} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="sign" role="img" aria-label={SEVERITY_WORDS[severity]}>
          {SIGNS[severity]}
        </span>
        <span>{text}</span>
        <span class="count">{count}</span>
      </summary>
      {open && (
        <ul>
          {findings.slice(0, shown).map((finding, index) => (
            <li key={index}>
              {onPick && (finding.bay !== undefined || code === "no-position") ? (
                <button type="button" onClick={() => onPick(finding)}>
                  <Detail finding={finding} />
                </button>
              ) : (
                <p>
                  <Detail finding={finding} />
                </p>
              )}
            </li>
          ))}
          {count > shown && (
            <li>
              <button
                type="button"
                class="link"
                disabled={shown >= findings.length}
                onClick={() => setShown(shown * 4)}
              >
                {count - Math.min(shown, findings.length)} more{shown >= findings.length && " in the printed report"}
              </button>
            </li>
          )}
          <li class="advice">
            {action} <HelpLink code={code} />
          </li>
        </ul>
      )}
    </details>
  );
}

export function FindingList({ groups, onPick }: Props): JSX.Element {
  return (
    <div>
      {groups.map((group) => (
        <Group key={group.code} group={group} onPick={onPick} />
      ))}
    </div>
  );
}
