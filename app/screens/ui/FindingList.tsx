import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { formatAmount } from "../../../lashing-core/messages/check-sentence.ts";
import { detailOf, type Finding, originOf, standingOf, valuesOf } from "../../../lashing-core/messages/finding.ts";
import { stackNameAt } from "../../../lashing-core/messages/subjects.ts";
import { capitalised, countOf } from "../../../lashing-core/messages/wording.ts";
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
  /** Acknowledges warnings, or brings them back. */
  onAcknowledge?: (warnings: readonly Finding[], wanted: boolean) => void;
}

const PAGE = 30;
const SIGNS = { exceeded: "▲", error: "?", warning: "◆", notice: "○" };

function Detail({ finding, withOrigin }: { finding: Finding; withOrigin: boolean }): JSX.Element {
  const check = valuesOf(finding, "limit-exceeded");
  if (!check)
    return (
      <span>
        {detailOf(finding, withOrigin)}
        {finding.acknowledged && `. Acknowledged on ${finding.acknowledged}`}
      </span>
    );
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
  group,
  brief,
  onPick,
  waysFrom,
  onAcknowledge,
}: Omit<Props, "groups"> & { group: FindingGroup }): JSX.Element {
  const { code, severity, acknowledged, count, findings } = group;
  const { text, action } = MESSAGES[code];
  const [open, setOpen] = useState(
    severity === "exceeded" ||
      severity === "error" ||
      (severity === "warning" && count <= 2 && !brief && !acknowledged),
  );
  const [shown, setShown] = useState(PAGE);
  const [withOrigin, setWithOrigin] = useState(false);
  const toggle = severity === "warning" ? onAcknowledge : undefined;
  const verb = acknowledged ? "Bring back" : "Acknowledge";
  return (
    <details
      class={`finding-group ${acknowledged ? "notice" : severity}`}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <span class="sign" role="img" aria-label={standingOf(group)}>
          {acknowledged ? "✓" : SIGNS[severity]}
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
                  <Detail finding={finding} withOrigin={withOrigin} />
                </button>
              ) : (
                <p>
                  <Detail finding={finding} withOrigin={withOrigin} />
                </p>
              )}
              <div class="ways">
                {waysFrom?.(finding).map(({ label, run }) => (
                  <Button key={label} kind="link" onClick={run}>
                    {label}
                  </Button>
                ))}
                {toggle && (
                  <Button kind="link" onClick={() => toggle([finding], !acknowledged)}>
                    {verb}
                  </Button>
                )}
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
          <li class="ways">
            {toggle && findings.length > 1 && (
              <Button kind="link" onClick={() => toggle(findings, !acknowledged)}>
                {verb} all {findings.length}
              </Button>
            )}
            {!withOrigin && findings.some(originOf) && (
              <Button kind="link" onClick={() => setWithOrigin(true)}>
                Show where in the file
              </Button>
            )}
          </li>
        </ul>
      )}
    </details>
  );
}

export function FindingList({ groups, ...actions }: Props): JSX.Element {
  const listed = (acknowledged: boolean): JSX.Element[] =>
    groups
      .filter((group) => group.acknowledged === acknowledged)
      .map((group) => <Group key={`${group.code} ${group.severity}`} group={group} {...actions} />);
  const folded = groups.reduce((sum, { acknowledged, count }) => sum + (acknowledged ? count : 0), 0);
  return (
    <div>
      {listed(false)}
      {folded > 0 && (
        <details class="acknowledged">
          <summary>{countOf(folded, "acknowledged warning")}</summary>
          {listed(true)}
        </details>
      )}
    </div>
  );
}
