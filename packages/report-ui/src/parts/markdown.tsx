import { Lexer, type MarkedToken, type Token } from "marked";
import { type ComponentChildren, createContext, h, type JSX } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { Text } from "./value.tsx";

/** The lexer's time grows faster than its input, so longer text is shown raw. */
const MAX_LENGTH = 10_000;

export const ShowsRaw = createContext(false);

/** Only these elements are made, with no attribute from the text. HTML, images and links stay as written. */
function nodesOf(tokens: Token[]): ComponentChildren {
  return (tokens as MarkedToken[]).map((token) => {
    switch (token.type) {
      case "space":
      case "hr":
        return null;
      case "strong":
      case "em":
      case "del":
      case "blockquote":
        return h(token.type, null, nodesOf(token.tokens));
      case "paragraph":
        return <p>{nodesOf(token.tokens)}</p>;
      case "heading":
        return <p class="heading">{nodesOf(token.tokens)}</p>;
      case "text":
        return token.tokens ? nodesOf(token.tokens) : token.raw;
      case "escape":
        return token.text;
      case "codespan":
        return <code>{token.text}</code>;
      case "code":
        return <pre>{token.text}</pre>;
      case "list": {
        const items = token.items.map((item) => <li>{nodesOf(item.tokens)}</li>);
        return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
      }
      case "table":
        return (
          <div class="cells" style={{ "--columns": token.header.length }}>
            {token.header.map((cell) => (
              <strong>{nodesOf(cell.tokens)}</strong>
            ))}
            {token.rows.flat().map((cell) => (
              <span>{nodesOf(cell.tokens)}</span>
            ))}
          </div>
        );
      default:
        return token.raw;
    }
  });
}

function parse(text: string): ComponentChildren {
  try {
    return text.length <= MAX_LENGTH && text.trim() !== "" && nodesOf(Lexer.lex(text));
  } catch {
    // Quotes or lists nested thousands deep overflow the stack.
    return false;
  }
}

export function Markdown({ text }: { text: string }): JSX.Element {
  const isRaw = useContext(ShowsRaw);
  const nodes = useMemo(() => !isRaw && parse(text), [text, isRaw]);
  return nodes ? <div class="text markdown">{nodes}</div> : <Text text={text} />;
}
