import { findCommand } from '../../cli/find-browser.ts';
import { installPackages } from '../../scripts/browser/find.ts';

/** The path of a program that some tests need, installed first if that is possible. Without it they are skipped, except in CI. */
export function ensureTool(commands, debianPackage) {
  const path = findCommand(commands) ?? (installPackages(debianPackage) ? findCommand(commands) : undefined);
  if (!path && process.env.CI) throw new Error(`${commands[0]} is needed, and could not be installed.`);
  return path;
}
