import sax from "sax";

export type Attributes = Record<string, string | undefined>;

/** Calls `visit` as each element closes, with its own text. Names lose their prefix. */
export function walkXml(
  xml: string | undefined,
  visit: (name: string, attributes: Attributes, text: string, parent: string | undefined) => void,
): void {
  if (xml === undefined) return;
  const parser = sax.parser(true, { position: false });
  const open: { name: string; attributes: Attributes; text: string }[] = [];
  parser.onerror = (error) => {
    throw error;
  };
  parser.onopentag = ({ name, attributes }) => {
    const local = name.slice(name.indexOf(":") + 1);
    open.push({ name: local, attributes: attributes as Attributes, text: "" });
  };
  parser.ontext = parser.oncdata = (text) => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.onclosetag = () => {
    const element = open.pop();
    if (element) visit(element.name, element.attributes, element.text, open.at(-1)?.name);
  };
  parser.write(xml).close();
}
