const ARTICLES = {
  returns: "You can return an item within 30 days of delivery.",
  refunds: "A refund reaches your card within 5 working days.",
  shipping: "Standard shipping takes 3 days and is free over 50 dollars.",
  abroad: "Shipping abroad takes 10 days and customs fees are yours to pay.",
  warranty: "Every kettle and toaster has a warranty of 2 years.",
  password: "Reset your password from the link on the sign-in page.",
};

export interface Passage {
  id: string;
  text: string;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]{4,}/g) ?? [];

/** The articles that share the most words with a question, best first. */
export function search(question: string, count: number): Passage[] {
  const asked = new Set(wordsOf(question));
  return Object.entries(ARTICLES)
    .map(([id, text]) => ({
      id,
      text,
      shared: wordsOf(text).filter((word) => asked.has(word)).length,
    }))
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared)
    .slice(0, count)
    .map(({ id, text }) => ({ id, text }));
}
