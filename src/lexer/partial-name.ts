/** After the mark that opens the tag: quoted text or a run without spaces, and then `key=` or nothing. */
const NAME = /^\s*(?:#\s*)?[>/]\s*(?:["'“‘„](.+?)["'”’“]|(\S+))(?=\s*$|\s+[^\s=]+\s*=)/;

/** The name of the partial in a tag's content, and how many characters lead up to its end. */
export function partialName(content: string): [name: string | undefined, length: number] {
  const [matched = '', quoted, bare] = NAME.exec(content) ?? [];
  return [quoted ?? bare, matched.length];
}
