import { APP_MESSAGES } from "./app-messages.ts";
import { BUILD_MESSAGES } from "./build-messages.ts";
import { CONTAINER_MESSAGES } from "./container-messages.ts";
import { FILE_MESSAGES } from "./file-messages.ts";
import type { Message } from "./message.ts";
import { PACK_MESSAGES } from "./pack-messages.ts";
import { RULE_MESSAGES } from "./rule-messages.ts";
import { STOW_MESSAGES } from "./stow-messages.ts";

export type { Severity } from "./message.ts";

type Catalogue = typeof STOW_MESSAGES &
  typeof CONTAINER_MESSAGES &
  typeof BUILD_MESSAGES &
  typeof RULE_MESSAGES &
  typeof FILE_MESSAGES &
  typeof PACK_MESSAGES &
  typeof APP_MESSAGES;

export type MessageCode = keyof Catalogue;
export type ValuesOf<Code extends MessageCode> = Catalogue[Code] extends Message<infer Values> ? Values : never;

/** Every error and warning of the product. Screen, reports, command line and manual all read it. */
export const MESSAGES: Record<MessageCode, Message> = {
  ...STOW_MESSAGES,
  ...CONTAINER_MESSAGES,
  ...BUILD_MESSAGES,
  ...RULE_MESSAGES,
  ...FILE_MESSAGES,
  ...PACK_MESSAGES,
  ...APP_MESSAGES,
};

export const MESSAGE_CODES: MessageCode[] = Object.keys(MESSAGES) as MessageCode[];
