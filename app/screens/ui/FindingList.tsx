import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { formatAmount } from "../../../lashing-core/messages/check-sentence.ts";
import { detailOf, type Finding, SEVERITY_WORDS, valuesOf } from "../../../lashing-core/messages/finding.ts";
import { stackNameAt } from "../../../lashing-core/messages/subjects.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import type { FindingGroup } from "../../platform/workers/overview.ts";
import { Button } from "./controls.tsx";
import { HelpLink } from "./HelpLink.tsx";

interface Props {
  groups: readonly FindingGroup[];
  /** Warnings start closed, however few. */
  brief?: boolean;
  onPick?: (finding: Finding) => void;
  /** What can be done about a finding, from where it stands. */
  waysFrom?: (finding: Finding) => { label: string; run: () => unknown }[];
}

const PAGE = 30;
const SIGNS = { exceeded: "▲", error: "?", warning: "◆", notice: "○" };

function Detail({ finding }: { finding: Finding }): JSX.Element {
  const check = valuesOf(finding, "limit-exceeded");
  if (!check) return <span>{detailOf(finding)}</span>;
  const { name, unit } = CHECK_KINDS[check.kind];
  return (
    <>
      <strong>
        <span>{capitalised(stackNameAt(finding))}</span> <span>{formatUtilisation(check.utilisation)}</span>
      </strong>
      <span>
        {name}
        {unit
          ? ` ${formatAmount(check, check.value)} / ${formatAmount(check, check.limit)} ${unit}`
          : check.where && ` (${check.where})`}
      </span>
    </>
  );
}

function Group({
  group: { code, count, findings },
  brief,
  onPick,
  waysFrom,
}: Omit<Props, "groups"> & { group: FindingGroup }): JSX.Element {
  const { severity, text, action } = MESSAGES[code];
  const [open, setOpen] = useState(
    severity === "exceeded" || severity === "error" || (severity === "warning" && count <= 2 && !brief),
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
              <div class="ways">
                {waysFrom?.(finding).map(({ label, run }) => (
                  <Button key={label} kind="link" onClick={run}>
                    {label}
                  </Button>
                ))}
              </div>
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

export function FindingList({ groups, ...actions }: Props): JSX.Element {
  return (
    <div>
      {groups.map((group) => (
        <Group key={group.code} group={group} {...actions} />
      ))}
    </div>
  );
}
