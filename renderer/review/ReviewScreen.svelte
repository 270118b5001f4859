<script lang="ts">
  import Screen from '../components/Screen.svelte';
  import DraftsButton from '../drafts/DraftsButton.svelte';
</script>

<Screen title="Review" subtitle="How the timetable treats students.">
  {#snippet actions()}<DraftsButton />{/snippet}
  <div></div>
</Screen>
