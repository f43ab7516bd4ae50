// The rules for the viewer's page. build/lint.sh runs them.
import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      'eqeqeq': 'error',
      'prefer-const': 'error',
      // Names come from the network, and must go into the page as text.
      'no-restricted-properties': [
        'error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map(property => ({ property })),
      ],
    },
  },
];
