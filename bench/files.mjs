// 1,000 small files rendered to a folder, beside template-file. Run `node bench/files.mjs` after a build.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { renderToFolder } from 'pipelet/node';

const peer = createRequire(import.meta.url)('template-file');

const FILES = 1000;
const WARM_UPS = 2;
const ROUNDS = 9;

const data = { service: { name: 'billing', port: 8080 }, owner: 'Ida Berg', region: 'eu-north-1' };

/** Every file differs, in every round too, so that no cache of compiled templates can help. */
const sourceOf = (round, index) => `# Instance ${index}, revision ${round}
name = {{ service.name }}-${index}
listen = 0.0.0.0:{{ service.port }}
owner = {{ owner }}
region = {{ region }}
log = /var/log/{{ service.name }}/${index}.log
`;

/** template-file resolves before its files are written, so the clock has to wait for the writes that it started. */
async function peerToFolder(pattern, folder) {
  const { writeFile } = fs.promises;
  const writes = [];
  fs.promises.writeFile = (...args) => writes.push(writeFile(...args));
  try {
    await peer.renderToFolder(pattern, folder, data);
    await Promise.all(writes);
  } finally {
    fs.promises.writeFile = writeFile;
  }
}

const contenders = {
  pipelet: (pattern, folder) => renderToFolder(pattern, folder, data),
  'template-file': peerToFolder,
};

const median = (times) => times.toSorted((left, right) => left - right)[times.length >> 1];

function contentsOf(folder) {
  return Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]));
}

/** The median milliseconds that each library takes. */
export async function fileWorkload() {
  const root = fs.mkdtempSync(join(tmpdir(), 'pipelet-bench-'));
  const names = Object.keys(contenders);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  try {
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      const folder = (name) => join(root, `${round}`, name);
      fs.mkdirSync(folder('in'), { recursive: true });
      for (let index = 0; index < FILES; index++) {
        fs.writeFileSync(join(folder('in'), `${index}.conf`), sourceOf(round, index));
      }
      // They take turns to go first.
      for (const name of round % 2 ? names : names.toReversed()) {
        const start = performance.now();
        await contenders[name](`${folder('in').replaceAll('\\', '/')}/*.conf`, folder(name));
        if (round >= WARM_UPS) times[name].push(performance.now() - start);
      }
      const [ours, theirs] = names.map((name) => contentsOf(folder(name)));
      assert.equal(Object.keys(ours).length, FILES);
      assert.deepEqual(ours, theirs);
    }
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await fileWorkload());
