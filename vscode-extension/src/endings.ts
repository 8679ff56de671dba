/** The endings that a refrain.json adds. Like the server, this reads on past a mistake elsewhere. */
export function endingsIn(settings: string): string[] {
  const members = /"extensions"\s*:\s*\{([^}]*)/.exec(settings)?.[1] ?? "";
  return members.match(/(?<=")\.[^"/\\*,{[\s]+(?="\s*:\s*"[^"]+")/g) ?? [];
}
