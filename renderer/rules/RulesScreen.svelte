<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Plus from '@lucide/svelte/icons/plus';
  import Scale from '@lucide/svelte/icons/scale';
  import type { Rule } from '../../core/rules/rule.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Screen from '../components/Screen.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import RuleDialog from './RuleDialog.svelte';
  import RuleList from './RuleList.svelte';

  const app = getApp();
  const workspace = getWorkspace();
  let editing = $state.raw<Partial<Rule> | null>(null);
</script>

{#snippet add()}
  <Button icon={Plus} onclick={() => (editing = {})}>Add rule</Button>
{/snippet}

<Screen
  title="Rules"
  subtitle="No student ever has a clash, no room is overfilled and every exam fits its period. Add whatever else must hold."
>
  {#snippet actions()}
    <Button variant="primary" onclick={() => (app.screen = 'schedule')}>
      Next: Schedule <ArrowRight size={16} aria-hidden="true" />
    </Button>
  {/snippet}
  {#if workspace.season.rules.length === 0}
    <EmptyState
      icon={Scale}
      title="No rules, and you may need none"
      text="A rule can make exams start together, apart or in order, keep them to certain periods or rooms, or close a room."
      children={add}
    />
  {:else}
    <RuleList actions={add} onedit={(rule) => (editing = rule)} />
  {/if}
</Screen>

{#if editing}<RuleDialog rule={editing} onclose={() => (editing = null)} />{/if}
