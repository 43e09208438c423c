/** The bundles carry other packages' code, so their licences ship beside them. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function noticeOf(folder, { version, license }) {
  const texts = readdirSync(folder)
    .filter((name) => /^(licen[cs]e|copying|notice)/i.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8').trim());
  const name = folder.split('node_modules/').at(-1);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export function writeLicenses(path) {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const notices = Object.entries(packages)
    .filter(([folder, { dev }]) => folder !== '' && !dev && existsSync(folder))
    .map(([folder, entry]) => noticeOf(folder, entry));
  writeFileSync(path, `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
