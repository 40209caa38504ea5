// A translator decides the order of the words, the links and the buttons.
export const messages = {
  'en-US': {
    summary:
      '{{ count | plural(0="Your cart is empty", one="# item", other="# items") }}' +
      '{{#if count}}, {{#strong}}{{ cents | currency(minor=true) }}{{/strong}}{{/if}}',
    line: '{{ quantity }} × {{ name }} {{#more}}Add one{{/more}} {{#fewer}}Remove one{{/fewer}}',
    checkout:
      'Arrives {{ delivery | date:"EEEE, MMMM d \'at\' HH:mm" }}. By ordering you accept {{#terms}}the terms{{/terms}}.',
  },
  'pl-PL': {
    summary:
      '{{ count | plural(0="Koszyk jest pusty", one="# produkt", few="# produkty", many="# produktów", other="# produktu") }}' +
      '{{#if count}} za {{#strong}}{{ cents | currency(minor=true) }}{{/strong}}{{/if}}',
    line: '{{ name }}, {{ quantity }} szt. {{#more}}Dodaj{{/more}} {{#fewer}}Usuń{{/fewer}}',
    checkout:
      'Dostawa: {{ delivery | datetime(dateStyle="long", timeStyle="short") }}. Zamawiając, akceptujesz {{#terms}}regulamin{{/terms}}.',
  },
};
