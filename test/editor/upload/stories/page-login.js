// Runs before the editor. iD puts a configured token back after every logout, so the practice
// token is stored as a real login's would be, and a new login opens its window.
/* global window */
if (window.isSecureContext) {
  localStorage.setItem('sawSplash', 'true');
  let context;
  Object.defineProperty(window, 'context', {
    get: () => context,
    set(value) {
      context = value;
      const { preauth } = context;
      context.preauth = ({ access_token: token, ...connection }) => {
        localStorage.setItem(`${connection.url}oauth2_access_token`, token);
        return preauth(connection);
      };
    },
  });
}
