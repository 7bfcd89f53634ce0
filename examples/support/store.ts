export interface Order {
  id: string;
  item: string;
  total: number;
  status: "processing" | "shipped" | "delivered" | "refunded";
  daysSinceDelivery?: number;
  parcel?: string;
}

const REFUND_WINDOW_DAYS = 30;

/** The shop's orders, in memory. Each eval gets a store of its own. */
export class Store {
  readonly #orders: Order[] = [
    { id: "A-1001", item: "kettle", total: 39, status: "delivered", daysSinceDelivery: 4 },
    { id: "A-1002", item: "desk lamp", total: 54.5, status: "shipped", parcel: "P-77" },
    { id: "A-1003", item: "armchair", total: 420, status: "delivered", daysSinceDelivery: 61 },
    { id: "A-1004", item: "toaster", total: 28, status: "processing" },
    { id: "A-1005", item: "rug", total: 115, status: "delivered", daysSinceDelivery: 12 },
  ];

  find(id: string): Order {
    return { ...this.#get(id) };
  }

  refund(id: string): { refunded: number } {
    const order = this.#get(id);
    if (order.status !== "delivered") throw new Error(`it is ${order.status}`);
    if ((order.daysSinceDelivery ?? 0) > REFUND_WINDOW_DAYS) {
      throw new Error(`it was delivered more than ${REFUND_WINDOW_DAYS} days ago`);
    }
    order.status = "refunded";
    return { refunded: order.total };
  }

  #get(id: string): Order {
    const order = this.#orders.find((each) => each.id === id);
    if (!order) throw new Error(`there is no order ${id}`);
    return order;
  }
}
