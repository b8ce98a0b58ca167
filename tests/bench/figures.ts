export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
export const median = (values) => percentile(values, 0.5);
export const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));
export const print = (label, text) => console.log(`  ${label.padEnd(34)} ${text}`);

export function printRatio(label, first, second, unit = 'ms') {
  const [a, b] = [median([first].flat()), median([second].flat())];
  print(label, `${a.toFixed(1)} ${unit} against ${b.toFixed(1)} ${unit}: ${(a / b).toFixed(2)}×`);
}

/** Runs each side on each item, taking turns at going first, and returns each side's results. */
export async function interleave(items, sides) {
  const names = Object.keys(sides);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (const [index, item] of items.entries()) {
    const turn = index % names.length;
    for (const name of [...names.slice(turn), ...names.slice(0, turn)])
      results[name].push(await sides[name](item));
  }
  return results;
}
