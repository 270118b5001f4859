<!-- Each setting is saved when its field is left, so there is no Save button to forget. -->
<script lang="ts">
  import type { Settings } from '../../core/season/model.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Field from '../components/Field.svelte';
  import MinutesInput from '../components/MinutesInput.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import LogoSetting from './LogoSetting.svelte';

  const app = getApp();
  const { data } = getWorkspace();
  const { title, institution, timeZone, defaultMinutes, seatOrder } = $derived(data.settings);
  const timeZones = $derived([...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', timeZone])].sort());

  function save(event: Event, name: Exclude<keyof Settings, 'uid'>): Promise<void> {
    const field = event.currentTarget as HTMLInputElement | HTMLSelectElement;
    return app.attempt(async () => {
      try {
        if (!field.checkValidity())
          throw new Error(`The setting was not changed. ${field.validationMessage}`);
        const value = name === 'defaultMinutes' ? Number(field.value) : field.value.trim();
        await request('edit', { type: 'settings', settings: { [name]: value } });
      } finally {
        // The field must never show something that the season does not hold.
        field.value = String(data.settings[name]);
      }
    });
  }
</script>

<div class="settings card stack">
  <Field label="Season title" hint="It heads every printed page.">
    <input value={title} onchange={(event) => save(event, 'title')} />
  </Field>
  <Field label="Institution">
    <input value={institution} onchange={(event) => save(event, 'institution')} />
  </Field>
  <LogoSetting />
  <div class="columns">
    <Field label="Time zone" hint="Where the exams are sat. Students’ calendars depend on it.">
      <select value={timeZone} onchange={(event) => save(event, 'timeZone')}>
        {#each timeZones as zone (zone)}<option value={zone}>{zone.replaceAll('_', ' ')}</option>{/each}
      </select>
    </Field>
    <Field label="Default exam length in minutes" hint="For exams with no length of their own.">
      <MinutesInput required value={defaultMinutes} onchange={(event) => save(event, 'defaultMinutes')} />
    </Field>
    <Field label="Order of seats" hint="Seats already given stay until they are renumbered in Exam day.">
      <select value={seatOrder} onchange={(event) => save(event, 'seatOrder')}>
        <option value="id">By student ID</option>
        <option value="name">By name</option>
      </select>
    </Field>
  </div>
</div>

<style>
  .settings {
    gap: var(--space-4);
    max-width: 760px;
    padding: var(--space-5);
    overflow-y: auto;
  }
</style>
