import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { failure, finding } from "../../../lashing-core/messages/finding.ts";
import { quoted } from "../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { discardEdit, edit } from "../../platform/state/history.ts";
import { tell } from "../../platform/state/notices.ts";
import { setRefusal } from "../../platform/state/refusals.ts";
import { readOnly } from "../../platform/state/session.ts";
import { Field, type FieldProps } from "./Field.tsx";

interface Props extends Omit<FieldProps, "onAccept" | "onRefuse" | "onLose" | "disabled"> {
  apply: (condition: Condition, text: string) => Condition;
}

/** A field of the open condition. Wrong text is never stored, nor is the half-typed text that led to it. */
export function EditField({ apply, ...props }: Props): JSX.Element {
  const identity = useRef({}).current;
  return (
    <Field
      {...props}
      disabled={readOnly.value !== undefined}
      onAccept={(text, visit) => edit(`change ${props.label}`, (condition) => apply(condition, text), visit)}
      onLose={(text) => tell(finding("input-not-taken", { label: props.label, typed: text }))}
      onRefuse={(problem, text, visit) => {
        setRefusal(
          identity,
          problem ? failure("input-out-of-range", `${props.label} is ${quoted(text)}. ${problem}`) : undefined,
        );
        if (problem) discardEdit(visit);
      }}
    />
  );
}
