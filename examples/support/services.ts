import { setTimeout as sleep } from "node:timers/promises";

// These stand for outside services: slow, and so worth recording.

export async function trackParcel(
  parcel: string,
): Promise<{ parcel: string; city: string; daysLeft: number }> {
  await sleep(150);
  if (parcel !== "P-77") throw new Error(`the carrier does not know parcel ${parcel}`);
  return { parcel, city: "Leeds", daysLeft: 2 };
}

const ARTICLES = [
  { topic: "returns", text: "You can return an item within 30 days of its delivery." },
  { topic: "shipping", text: "Shipping is free from $50 and takes 3 to 5 working days." },
  { topic: "warranty", text: "Electrical goods have a warranty of 2 years." },
];

export async function searchHelp(query: string): Promise<{ topic: string; text: string }[]> {
  await sleep(150);
  return ARTICLES.filter(({ topic }) => query.toLowerCase().includes(topic.slice(0, 4)));
}
