// Retakes the README's picture: npm run test:electron -- screenshot --update-snapshots=all
import { join } from 'node:path';
import { expect, test } from './launch.ts';
import { button, railStep } from './registrar.ts';

test('the README’s picture of the sample', async ({ launch }, { config }) => {
  test.skip(config.updateSnapshots !== 'all', 'It writes into docs/, so it runs only when asked to.');
  const { window } = await launch();
  await window.setViewportSize({ width: 1366, height: 768 });
  await button(window, /^Try the sample/).click();
  await railStep(window, 'Schedule').click();
  await window.getByRole('radio', { name: '10 seconds' }).check();
  await button(window, 'Schedule').click();
  await button(window, 'Next: Timetable').click({ timeout: 60_000 });
  await expect(railStep(window, 'Timetable')).toContainText('Checked, no clashes');
  await window.mouse.move(0, 0);
  await window.screenshot({ path: join(import.meta.dirname, '../docs/images/timetable.png') });
});
