export * from '@spanlight/common';
