// After a pause, so that the app's own downloads come first. An insecure page has no workers.
const DELAY_MS = 500;

function register(): void {
  navigator.serviceWorker.register('service-worker.js').catch((error: unknown) => {
    console.warn('This site will not work offline:', error);
  });
}

if ('serviceWorker' in navigator) addEventListener('load', () => setTimeout(register, DELAY_MS));
