// Not a module: it has to run before the first paint, or a page in the other theme would flash.
try {
  document.documentElement.dataset.theme = localStorage.getItem('theme') ?? '';
} catch {
  // A browser that stores nothing gets the system's theme.
}
