<!-- A shop owner edits the notice of a shipped order, and sees it as a page and as an e-mail. -->
<script>
// biome-ignore-all lint/correctness/noUnusedImports: Biome does not read the markup
// biome-ignore-all lint/correctness/noUnusedVariables: Biome does not read the markup
import { defaultNotice, noticeAsText, options } from './notice.js';
import Template from './Template.svelte';

let { order, source = $bindable(defaultNotice) } = $props();

const email = $derived(noticeAsText(source, order));
</script>

<label>Notice <textarea bind:value={source}></textarea></label>

<section aria-label="Page" style="white-space: pre-line">
  <Template {source} {options} data={order}>
    {#snippet customer()}<strong>{order.name}</strong>{/snippet}
    {#snippet tracking()}<a href={order.trackingUrl}>Track the parcel</a>{/snippet}
  </Template>
</section>

{#if email.text}
  <section aria-label="E-mail"><pre>{email.text}</pre></section>
{/if}
