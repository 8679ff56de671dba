export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

export function saving(nodes: number): string {
  return nodes < 0 ? `costs ${count(-nodes, "node")}` : `saves ${count(nodes, "node")}`;
}
