// The stand-in lacks Electron's default app, which starts the folder named on the command line.
import { app } from 'electron';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.');
const { productName, version, main } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
app.setName(productName);
app.setVersion(version);
if (!app.commandLine.hasSwitch('user-data-dir')) {
  app.setPath('userData', join(app.getPath('appData'), productName));
}

// Later Electrons give each window its own queue for `printToPDF` (electron/electron#51174). This one has a
// single queue, so batches would print one at a time, and a cancelled one would fail every later PDF.
app.on('web-contents-created', (_event, contents) => {
  const [queue, start] = [contents.printToPDF.bind(contents), contents._printToPDF.bind(contents)];
  contents.printToPDF = (options) =>
    new Promise((done, fail) => {
      // The queue is told that the work is over as soon as it has begun.
      contents._printToPDF = async (settings) => done(start(settings));
      queue(options).catch(fail);
    });
});

await import(pathToFileURL(join(folder, main)).href);
