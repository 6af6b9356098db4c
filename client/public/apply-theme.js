// Runs before the first paint, so that a dark page never flashes white.
try {
  document.documentElement.dataset.theme = JSON.parse(localStorage.getItem('theme')) ?? 'system';
} catch {
  // Storage is blocked, and the system's theme applies.
}
