import { DETAIL_INDENT } from "./case-lines.ts";
import type { Page } from "./page.ts";
import { indent, labelled, wrap } from "./page.ts";

export function noteLines({ colors, width }: Page, text: string): string[] {
  return labelled(colors.bgCyan(colors.black(" NOTE ")), 7, wrap(text, width - 7));
}

export function warningLines({ colors, width }: Page, text: string): string[] {
  return labelled(colors.bgYellow(colors.black(" WARN ")), 7, wrap(text, width - 7));
}

/** What a test said with `annotate`. */
export function annotationLines({ colors, width }: Page, type: string, message: string): string[] {
  const lines = wrap(`${type}: ${message}`, width - DETAIL_INDENT - 2, 20);
  return indent(labelled(colors.cyan("↳"), 2, lines), DETAIL_INDENT);
}

/** For a failure that comes after the verdict was printed. */
export function lateFailureLines({ colors, width }: Page, text: string): string[] {
  return labelled(colors.bgRed(colors.bold(" FAIL ")), 7, wrap(text, width - 7));
}
