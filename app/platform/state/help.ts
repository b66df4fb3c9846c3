import { batch, signal } from "@preact/signals";
import { screen } from "./view.ts";

/** A chapter of the manual, or the code of a message. */
export const helpTopic = signal("stow");

export function openHelp(topic: string = screen.value): void {
  if (topic === "manual") return;
  batch(() => {
    helpTopic.value = topic;
    screen.value = "manual";
  });
}
