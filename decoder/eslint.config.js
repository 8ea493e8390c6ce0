import js from '@eslint/js';

export default [
  js.configs.recommended,
  {
    rules: {
      // The type check knows the browser's names, and reports any other.
      'no-undef': 'off',
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-eval': 'error',
      'max-lines': ['error', 420],
      // Text from a capture has to stay text.
      'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'outerHTML' }, { property: 'insertAdjacentHTML' }],
    },
  },
];
