import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type Block, manualChapters, type Span } from "../../documents/manual-chapters.ts";
import { helpTopic, openHelp } from "../../platform/state/help.ts";
import { SOFTWARE } from "../../product.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button, ChoiceList } from "../ui/controls.tsx";
import { showLicences } from "./licences.tsx";

function Spans({ spans }: { spans: readonly Span[] }): JSX.Element {
  return <>{spans.map(({ text, style: Tag }, index) => (Tag ? <Tag key={index}>{text}</Tag> : text))}</>;
}

function BlockView({ block }: { block: Block }): JSX.Element {
  if (block.kind === "heading") return <h3>{block.text}</h3>;
  if (block.kind === "paragraph")
    return (
      <p>
        <Spans spans={block.spans} />
      </p>
    );
  if (block.kind === "list") {
    const List = block.numbered ? "ol" : "ul";
    return (
      <List>
        {block.items.map((item, index) => (
          <li key={index}>
            <Spans spans={item} />
          </li>
        ))}
      </List>
    );
  }
  return (
    <table>
      <thead>
        <tr>
          {block.headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {block.rows.map(({ id, cells }, row) => (
          <tr key={row} id={id && `help-${id}`} aria-current={id === helpTopic.value || undefined}>
            {cells.map((cell, column) => (
              <td key={column}>
                <Spans spans={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ManualScreen(): JSX.Element {
  const chapters = useMemo(manualChapters, []);
  const topic = helpTopic.value;
  const show = (id: string): void => {
    const target = document.getElementById(`help-${id}`);
    target?.scrollIntoView({ block: target.tagName === "TR" ? "center" : "start" });
  };
  useEffect(() => show(topic), [topic]);
  return (
    <div class="page with-side manual">
      <section class="card contents" aria-label="Contents">
        <ChoiceList
          value={topic}
          choices={chapters.map(({ id, title }) => [id, { name: title }] as const)}
          onChange={(id) => (id === topic ? show(id) : openHelp(id))}
        />
        <Button onClick={() => showReport("Operation manual", { type: "manual" })}>Print the manual…</Button>
        <p class="hint">
          {SOFTWARE}
          <br />
          <Button kind="link" onClick={showLicences}>
            Licences…
          </Button>
        </p>
      </section>
      <article class="card">
        {chapters.map(({ id, title, blocks }) => (
          <section key={id} id={`help-${id}`}>
            <h2>{title}</h2>
            {blocks.map((block, index) => (
              <BlockView key={index} block={block} />
            ))}
          </section>
        ))}
      </article>
    </div>
  );
}
