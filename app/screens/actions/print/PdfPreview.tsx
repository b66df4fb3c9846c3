import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { PdfReport } from "../../../documents/reports/print-job.ts";
import { attempt } from "../../../platform/state/notices.ts";
import { Button } from "../../ui/controls.tsx";
import { useLoaded } from "../../ui/use-loaded.ts";

const PIXELS_ACROSS = 1800;

/** Draws the PDF itself, since tablets have no viewer that a page can hold. */
export function PdfPreview({ report }: { report: PdfReport }): JSX.Element {
  const [page, setPage] = useState(1);
  const canvas = useRef<HTMLCanvasElement>(null);
  const pdf = useLoaded(async () => (await import("unpdf")).getDocumentProxy(report.bytes.slice()), report);
  useEffect(() => () => void pdf?.loadingTask.destroy(), [pdf]);
  useEffect(() => {
    let wanted = true;
    void attempt(async () => {
      const sheet = await pdf?.getPage(page);
      if (!sheet) return;
      const viewport = sheet.getViewport({ scale: PIXELS_ACROSS / sheet.getViewport({ scale: 1 }).width });
      const drawn = Object.assign(document.createElement("canvas"), { width: viewport.width, height: viewport.height });
      await sheet.render({ canvas: drawn, viewport }).promise.catch((error) => wanted && Promise.reject(error));
      if (!wanted || !canvas.current) return;
      Object.assign(canvas.current, { width: drawn.width, height: drawn.height })
        .getContext("2d")
        ?.drawImage(drawn, 0, 0);
      canvas.current.dataset.page = `${page}`;
    });
    return () => {
      wanted = false;
    };
  }, [pdf, page]);
  return (
    <div class="preview">
      <div class="actions">
        <Button disabled={page === 1} onClick={() => setPage(page - 1)}>
          Previous
        </Button>
        <Button disabled={page === report.pages} onClick={() => setPage(page + 1)}>
          Next
        </Button>
        <input
          type="range"
          aria-label="Page"
          min={1}
          max={report.pages}
          value={page}
          onInput={(event) => setPage(Number(event.currentTarget.value))}
        />
        <span>
          Page {page} of {report.pages}
        </span>
      </div>
      <canvas ref={canvas} role="img" aria-label={`${report.name}, page ${page}`} />
    </div>
  );
}
