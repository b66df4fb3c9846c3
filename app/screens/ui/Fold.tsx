import type { ComponentChildren, JSX } from "preact";

interface Props {
  title: string;
  /** Opens it, as when it holds what is chosen. */
  needed?: boolean;
  children: ComponentChildren;
}

/** What is seldom used, one step behind. */
export function Fold({ title, needed, children }: Props): JSX.Element {
  return (
    <details class="fold" open={needed}>
      <summary>{title}</summary>
      <div class="column">{children}</div>
    </details>
  );
}
