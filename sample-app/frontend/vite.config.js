export default {
  // For `npm run dev`. The back end serves the built files itself.
  server: { proxy: { '/api': 'http://127.0.0.1:8080' } },
};
