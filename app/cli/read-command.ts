import type { Command } from "commander";
import { declaredFindings } from "../../lashing-core/condition/declared-findings.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import { type Container, hasPosition } from "../../lashing-core/model/condition.ts";
import { positionName } from "../../lashing-core/model/position.ts";
import { openPlan, type PlanOptions, withPlan } from "./options.ts";
import { findingLines } from "./print-findings.ts";
import { type Terminal, table } from "./terminal.ts";

function containerRow(container: Container): string[] {
  const { number, sizeType, massT, status, dischargePort } = container;
  return [
    hasPosition(container) ? positionName(container) : "none",
    number,
    sizeType,
    massT?.toFixed(3) ?? "none",
    status ?? "",
    dischargePort ?? "",
  ];
}

export function addReadCommand(program: Command, terminal: Terminal): void {
  withPlan(program.command("read").description("list a plan's containers as declared; no ship is needed"))
    .option("--json", "print JSON for programs")
    .action(async (path: string, options: PlanOptions & { json?: boolean }) => {
      const condition = await openPlan(path, options);
      const { ship, voyage, containers } = condition;
      const findings = declaredFindings(condition);
      if (options.json) return terminal.json({ ship, voyage, containers, findings });
      const massT = containers.reduce((sum, container) => sum + (container.massT ?? 0), 0);
      terminal.print(
        table(["Position", "Number", "Type", ">Weight t", "Status", "Discharge"], containers.map(containerRow)),
        findingLines(findings),
        "",
        `${countOf(containers.length, "container")}, ${massT.toFixed(3)} t${ship.name ? `, for ${ship.name}` : ""}`,
      );
    });
}
