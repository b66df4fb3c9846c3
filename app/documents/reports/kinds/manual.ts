import screenPicture from "../../../../docs/stow.png?inline";
import { LEVELS, twoDigits } from "../../../../lashing-core/case/position.ts";
import type { Ship } from "../../../../lashing-core/model/ship.ts";
import { APP_VERSION } from "../../../product.ts";
import { bayScene } from "../../drawing/bay-scene.ts";
import { polarChart } from "../../drawing/polar-chart.ts";
import type { Scene } from "../../drawing/shapes.ts";
import { type Block, manualChapters, plainText } from "../../manual-chapters.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { tableOf } from "../../tables/table.ts";
import type { PdfReport, Printing } from "../print-job.ts";
import { startReport } from "../start-report.ts";

function writeBlock(document: ReportDocument, block: Block): void {
  if (block.kind === "heading") document.heading(block.text, 10);
  else if (block.kind === "paragraph") document.paragraph(plainText(block.spans));
  else if (block.kind === "table")
    document.table(
      tableOf(
        undefined,
        block.headings,
        block.rows.map((row) => row.cells.map(plainText)),
      ),
    );
  else {
    block.items.forEach((item, index) => {
      document.paragraph(plainText(item), { bullet: block.numbered ? `${index + 1}.` : "•" });
    });
  }
}

const EXAMPLE_WAVES = { peakPeriodS: 12, waveFromDeg: 300, rollPeriodS: 20, topSpeedKn: 25 };

function figureOf(chapter: string, ship: Ship): [caption: string, scene: Scene] | undefined {
  const bay = ship.bays[Math.floor(ship.bays.length / 2)];
  if (chapter === "stow")
    return [
      `Rows, tiers and stack weight limits: bay ${twoDigits(bay.number)} of this ship`,
      bayScene(ship, bay, [], { end: "fore", levels: LEVELS, freeCells: true, bare: true }),
    ];
  return chapter === "port"
    ? ["An example: waves of 12 s from 300°, and a roll period of 20 s", polarChart(EXAMPLE_WAVES)]
    : undefined;
}

export function manualReport(printing: Printing): PdfReport {
  const name = "Operation manual";
  const title = `Stackfast ${APP_VERSION}`;
  const document = startReport(printing, "portrait", { kind: name, title });
  const chapters = manualChapters();
  document.heading("Stackfast operation manual", 18);
  document.picture(screenPicture);
  document.paragraph("The Stow screen, on a fictional ship.", { sizePt: 7.5 });
  document.leaveRoomForContents();
  chapters.forEach((chapter, index) => {
    document.needs(50);
    document.heading(`${index + 1}  ${chapter.title}`, 13);
    document.bookmark(`${index + 1}  ${chapter.title}`);
    for (const block of chapter.blocks) writeBlock(document, block);
    const figure = figureOf(chapter.id, printing.ship);
    if (figure) document.scenes([figure], 95);
  });
  return { ...document.finish(), name, title };
}
