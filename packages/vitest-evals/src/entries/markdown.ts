import "./wire.ts";

export { plainLine, plainText } from "../base/text/plain-text.ts";
export { comparisonProblems } from "../outputs/comparison-headline.ts";
export { describeFailure, failureLine } from "../outputs/markdown/failure-details.ts";
export {
  type MarkdownOptions,
  renderMarkdown,
  renderProblem,
  verdictLine,
} from "../outputs/markdown/render.ts";
export { outsideTitle } from "../outputs/wording.ts";
