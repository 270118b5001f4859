<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import EmptyState from '../components/EmptyState.svelte';
</script>

<EmptyState icon={Users} title="No invigilators" text="List your staff, and each room gets its invigilators." />
