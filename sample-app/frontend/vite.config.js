export default ({ mode }) => ({
  // For `npm run mock`: the folder that has MSW's service worker.
  publicDir: mode === 'mock' && 'node_modules/msw/lib',
  // For `npm run dev`. The back end serves the built files itself.
  server: { proxy: { '/api': 'http://127.0.0.1:8080' } },
  build: {
    // TanStack's "use client" means nothing where there are no server components.
    rolldownOptions: { onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning) },
  },
  test: { setupFiles: 'test/shapes.js' },
});
