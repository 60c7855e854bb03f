// Signing in again in another tab changes the token, so the cookie's counts and not the form's.
export const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "";
