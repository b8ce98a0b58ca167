export const EXIT = { passed: 0, failed: 1, couldNotRun: 2 } as const;

export function printError(message: string): void {
  console.error(`schemascope: ${message}`);
}
