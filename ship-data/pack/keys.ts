import { z } from "zod";
import { expectFormat, parseJson, validate } from "../files/json.ts";
import { decodeText } from "../files/text.ts";
import { keyHex, newSecretKey, publicKeyOf } from "./seal.ts";

const SECRET_FORMAT = "stackfast-secret-key/1";
const PUBLIC_FORMAT = "stackfast-public-key/1";

export const keyFileSchema = z.object({ key: keyHex });

export function newKeyFiles(): { secretFile: string; publicFile: string; publicKey: string } {
  const secretKey = newSecretKey();
  const publicKey = publicKeyOf(secretKey);
  const file = (content: object): string => `${JSON.stringify(content, null, 2)}\n`;
  return {
    secretFile: file({ format: SECRET_FORMAT, key: secretKey }),
    publicFile: file({ format: PUBLIC_FORMAT, key: publicKey }),
    publicKey,
  };
}

function readKey(what: string, format: string, bytes: Uint8Array): string {
  const value = parseJson(decodeText(bytes));
  expectFormat(what, format, value);
  return validate(what, keyFileSchema, value).key;
}

/** By the start of a file, so that a damaged key and one of a later version count too. */
export function isKeyFile(start: string): boolean {
  return /"format"\s*:\s*"stackfast-(secret|public)-key\\?\//.test(start);
}

export const readSecretKey = (bytes: Uint8Array): string => readKey("secret key", SECRET_FORMAT, bytes);
export const readPublicKey = (bytes: Uint8Array): string => readKey("public key", PUBLIC_FORMAT, bytes);
