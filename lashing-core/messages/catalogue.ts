import { APP_MESSAGES } from "./app-messages.ts";
import { FILE_MESSAGES } from "./file-messages.ts";
import type { Message } from "./message.ts";
import { STOW_MESSAGES } from "./stow-messages.ts";

export type { Severity } from "./message.ts";

export type MessageCode = keyof typeof STOW_MESSAGES | keyof typeof FILE_MESSAGES | keyof typeof APP_MESSAGES;

/** Every error and warning of the product. Screen, reports, command line and manual all read it. */
export const MESSAGES: Record<MessageCode, Message> = { ...STOW_MESSAGES, ...FILE_MESSAGES, ...APP_MESSAGES };

export const MESSAGE_CODES: MessageCode[] = Object.keys(MESSAGES) as MessageCode[];
