<!-- Renders a template that a user wrote. Each snippet inside the tag is a placeholder of the same name. -->
<script>
// biome-ignore-all lint/correctness/noUnusedVariables: Biome does not read the markup
import { renderParts } from './parts.js';

let { source, data = {}, options = {}, ...snippets } = $props();

const result = $derived(renderParts(source, data, snippets, options));
</script>

{#if result.errors.length}
  <ul role="alert">
    {#each result.errors as error}
      <li>{error.reason}{#if error.frame}<pre>{error.frame}</pre>{/if}</li>
    {/each}
  </ul>
{:else}
  {#each result.parts as part}{#if typeof part === 'string'}{part}{:else}{@render part()}{/if}{/each}
{/if}
