import type { Command } from "commander";
import { positionName } from "../../lashing-core/case/position.ts";
import { declaredFindings, weighingFindings } from "../../lashing-core/condition/declared-findings.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import { type Container, hasPosition } from "../../lashing-core/model/condition.ts";
import { HANDLING_WORDS } from "../../lashing-core/voyage/partial-plan.ts";
import { readAnyList } from "../../ship-data/plans/read-plan.ts";
import { readWith } from "./files.ts";
import { openPlan, readOptions } from "./open-condition.ts";
import { type PlanOptions, withPlan } from "./options.ts";
import { findingLines } from "./print-findings.ts";
import { type Terminal, table } from "./terminal.ts";

function containerRow(container: Container): string[] {
  const { number, sizeType, massT, status, dischargePort, instruction } = container;
  const goal = instruction?.to ? positionName(instruction.to) : instruction?.toward;
  return [
    hasPosition(container) ? positionName(container) : "none",
    number,
    sizeType,
    massT?.toFixed(3) ?? "none",
    status ?? "",
    dischargePort ?? "",
    ...(instruction ? [`${HANDLING_WORDS[instruction.action]}${goal ? ` to ${goal}` : ""}`] : []),
  ];
}

export function addReadCommand(program: Command, terminal: Terminal): void {
  withPlan(
    program
      .command("read")
      .description("list the containers of a plan, or of verified weights, as declared; no ship is needed"),
  )
    .option("--json", "print JSON for programs")
    .action(async (path: string, options: PlanOptions & { json?: boolean }) => {
      const { kind, condition } =
        options.masses === undefined
          ? await readWith(path, (bytes) => readAnyList(bytes, readOptions(options)))
          : { kind: undefined, condition: await openPlan(path, options) };
      const { ship, voyage, containers, blockedCells } = condition;
      const findings = kind === "masses" ? weighingFindings(condition) : declaredFindings(condition);
      if (options.json) return terminal.json({ ship, voyage, containers, blockedCells, findings });
      const cargo = containers.filter(({ instruction }) => instruction?.action !== "balance");
      const massT = cargo.reduce((sum, container) => sum + (container.massT ?? 0), 0);
      const headings = ["Position", "Number", "Type", ">Weight t", "Status", "Discharge"];
      if (containers.some(({ instruction }) => instruction)) headings.push("Instruction");
      terminal.print(
        table(headings, containers.map(containerRow)),
        findingLines(findings),
        "",
        `${countOf(cargo.length, "container")}, ${massT.toFixed(3)} t${ship.name ? `, for ${ship.name}` : ""}`,
      );
    });
}
