export { outsideTitle } from "../results/wording.ts";
export { plainLine, plainText } from "../session/plain-text.ts";
export { describeFailure, failureLine } from "./failure-details.ts";
export {
  type MarkdownOptions,
  renderMarkdown,
  renderProblem,
  verdictLine,
} from "./render.ts";
