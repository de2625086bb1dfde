// The first line of an application: how long it had to wait, and what memory is in use by then.
const millis = performance.now();
console.log(JSON.stringify({ millis, megabytes: process.memoryUsage.rss() / 2 ** 20 }));
