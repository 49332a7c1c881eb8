/** Notifications turn `[text](target)` into a link, even to a command, and they may quote a user's text. */
export function asPlainText(message: string): string {
  return message.replaceAll('](', ']\u200B(');
}
