/** Cases that the agent must pass whichever SDK it is built on. */
export const SMOKE_CASES = [
  {
    name: "tracks",
    input: "When will A-1002 arrive?",
    expectedTools: ["lookupOrder", "trackParcel"],
    answer: /2 days/,
  },
  {
    name: "refunds",
    input: "Refund A-1001, please.",
    expectedTools: ["lookupOrder", "refundOrder"],
    answer: /\$39/,
  },
  { name: "recovers", input: "Where is A-9999?", expectedTools: ["lookupOrder"], answer: /A-9999/ },
];
