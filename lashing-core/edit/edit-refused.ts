/** An edit that cannot be made. The message says why, and the condition stays as it was. */
export class EditRefused extends Error {}
