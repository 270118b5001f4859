<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import NextButton from '../components/NextButton.svelte';
  import Screen from '../components/Screen.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { counted } from '../format.ts';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import { whenIdle } from '../when-idle.ts';
  import WishesTab from '../wishes/WishesTab.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import RuleDialog from './RuleDialog.svelte';
  import RuleGallery from './RuleGallery.svelte';
  import RuleList from './RuleList.svelte';
  import { RulesState, type Filter } from './rules-state.svelte.ts';
  import SpacingPresets from './SpacingPresets.svelte';

  const FILTERS: { value: Filter; title: string }[] = [
    { value: 'all', title: 'All' },
    { value: 'musts', title: 'Musts' },
    { value: 'preferences', title: 'Preferences' },
    { value: 'off', title: 'Off' },
    { value: 'broken', title: 'Broken' },
  ];

  const TABS = [
    { id: 'rules', title: 'Rules' },
    { id: 'wishes', title: 'Wishes' },
  ];

  const app = getApp();
  const workspace = getWorkspace();
  const rules = new RulesState(() => workspace.season, workspace.data);
  let tab = $state('rules');
  $effect(() => whenIdle(rules.counting(workspace.season, rules.shown)));
</script>

<Screen
  title="Rules"
  subtitle="No student has a clash, no room is overfilled and every exam fits its period. Add what else you need or prefer."
>
  {#snippet actions()}
    <NextButton step="Schedule" onclick={() => (app.screen = 'schedule')} />
  {/snippet}
  <FaultNotice />
  <Tabs label="Rules and wishes" tabs={TABS} bind:selected={tab}>
    {#if tab === 'wishes'}
      <WishesTab />
    {:else}
      <SpacingPresets />
      <div class="row">
        <SearchBox label="Search rules" bind:value={rules.query} />
        <Choices label="Rules to show" choices={FILTERS} bind:value={rules.filter} />
        <span class="fill muted" role="status">{counted(rules.shown.length, 'rule')}</span>
        <Button icon={Plus} onclick={() => (rules.dialog = 'gallery')}>Add rule</Button>
      </div>
      <RuleList {rules} />
    {/if}
  </Tabs>
</Screen>

{#if rules.dialog === 'gallery'}
  <RuleGallery onchoose={(kind) => rules.open(kind)} onclose={() => (rules.dialog = null)} />
{:else if rules.dialog}
  <RuleDialog {rules} form={rules.dialog} />
{/if}
